use isq_si::prelude::*;

isq_si::define_system! {
    system Till;
    quantities { #[dimension = "C"] Money }
    units { Euro("EUR"): Money, Dollar("USD"): Money }
}

fn pay(_: impl QuantityOf<Money>) {}

fn main() {
    pay(1.0 * Dollar);
}

use isq_si::prelude::*;

fn cut(_: impl QuantityOf<Width>) {}

fn main() {
    cut(Height::of(1.0 * Metre));
}

use isq_si::prelude::*;

fn paint(_: impl QuantityOf<Width>) {}

fn main() {
    paint(Height::of(1.0 * Metre));
}

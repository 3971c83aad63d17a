use isq_si::prelude::*;

fn paint(_: impl QuantityOf<Width>) {}

fn main() {
    paint(1.0_f64);
}

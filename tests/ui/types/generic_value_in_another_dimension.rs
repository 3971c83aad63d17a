use isq_si::prelude::*;

fn seconds(width: impl QuantityOf<Width>) -> f64 {
    width.value_in(Second)
}

fn main() {
    seconds(1.0 * Metre);
}

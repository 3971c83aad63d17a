use isq_si::prelude::*;

fn metres(width: impl QuantityOf<Width, i32>) -> i32 {
    width.value_in(Metre)
}

fn main() {
    metres(1 * Millimetre);
}

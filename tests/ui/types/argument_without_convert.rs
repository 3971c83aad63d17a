use isq_si::prelude::*;

fn area(_: Quantity<Width, Metre>) {}

fn main() {
    area(2.0 * Metre);
}

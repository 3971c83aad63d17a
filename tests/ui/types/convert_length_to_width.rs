use isq_si::prelude::*;

fn main() {
    let length = Length::of(1.0 * Metre);
    let _: Quantity<Width, Metre> = length.convert();
}

use isq_si::prelude::*;

fn main() {
    let height = Height::of(1.0 * Metre);
    let _: Quantity<Width, Metre> = height.convert();
}

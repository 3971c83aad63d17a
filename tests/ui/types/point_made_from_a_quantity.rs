use isq_si::prelude::*;

fn main() {
    let _: PointIn<Kelvin> = (300.0 * Kelvin).convert();
}

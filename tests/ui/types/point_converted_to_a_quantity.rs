use isq_si::prelude::*;

fn main() {
    let _: QuantityIn<Kelvin> = DegreeCelsius.point(20.0).convert();
}

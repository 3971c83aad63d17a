use isq_si::prelude::*;

fn main() {
    let velocity = Velocity::of((Metre / Second).of(Vector([3.0, 4.0])));
    let _: SiQuantity<Speed, _> = velocity.convert();
}

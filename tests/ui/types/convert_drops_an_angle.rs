use isq_si::prelude::*;

fn main() {
    let omega = AngularVelocity::of(1.0 * Radian / Second);
    let _: Quantity<Speed, Per<Metre, Second>> = (omega * Radius::of(1.0 * Metre)).convert();
}

use isq_si::prelude::*;

fn main() {
    let _: Quantity<AngularVelocity, Per<Radian, Second>> = (50.0 * Hertz).convert();
}

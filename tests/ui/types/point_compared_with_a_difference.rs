use isq_si::prelude::*;

fn main() {
    let _ = DegreeCelsius.point(50.0) > DegreeCelsius.delta(45.0);
}

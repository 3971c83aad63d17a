use isq_si::prelude::*;

fn main() {
    let _ = DegreeCelsius.point(100.0) + DegreeCelsius.point(0.0);
}

use isq_si::prelude::*;

fn main() {
    let _ = DegreeCelsius.point(20.0) / 2.0;
}

use isq_si::prelude::*;

fn main() {
    let _ = 2.0 * DegreeCelsius.point(20.0);
}

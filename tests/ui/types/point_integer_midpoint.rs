use isq_si::prelude::*;

fn main() {
    let _ = DegreeCelsius.point(20_i32).midpoint(DegreeCelsius.point(21));
}

use isq_si::prelude::*;

fn main() {
    let _ = DegreeCelsius.point(20_i32).to(Kelvin);
}

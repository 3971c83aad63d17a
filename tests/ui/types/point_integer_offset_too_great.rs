use isq_si::prelude::*;

fn main() {
    let _ = DegreeCelsius.point(20_i8).to(Centikelvin);
}

use isq_si::prelude::*;

fn main() {
    let _ = Radian.azimuth(3_i32);
}

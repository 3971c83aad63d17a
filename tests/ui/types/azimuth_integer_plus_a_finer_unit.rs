use isq_si::prelude::*;

fn main() {
    let _ = Degree.azimuth(10_i32) + 30 * Arcminute;
}

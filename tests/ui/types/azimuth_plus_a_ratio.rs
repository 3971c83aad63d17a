use isq_si::prelude::*;

fn main() {
    let _ = Degree.azimuth(10.0) + 5.0 * Percent;
}

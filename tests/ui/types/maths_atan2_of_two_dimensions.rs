use isq_si::prelude::*;

fn main() {
    let _ = Degree.atan2(1.0 * Metre, 1.0 * Second);
}

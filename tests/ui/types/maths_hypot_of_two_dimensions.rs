use isq_si::prelude::*;

fn main() {
    let _ = (3.0 * Metre).hypot(4.0 * Second);
}

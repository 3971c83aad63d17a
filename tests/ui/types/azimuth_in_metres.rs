use isq_si::prelude::*;

fn main() {
    let _ = Metre.azimuth(10.0);
}

use isq_si::prelude::*;

fn main() {
    let _ = 8.314 * Joule / Kelvin * DegreeCelsius.point(20.0);
}

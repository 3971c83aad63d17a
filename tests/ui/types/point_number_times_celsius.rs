use isq_si::prelude::*;

fn main() {
    let _ = 5.0 * DegreeCelsius;
}

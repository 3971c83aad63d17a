use isq_si::prelude::*;

fn main() {
    let _ = (1.0 * Metre / (2.0 * Metre)).asin();
}

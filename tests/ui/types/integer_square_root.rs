use isq_si::prelude::*;

fn main() {
    let _ = (9 * Metre * Metre).sqrt();
}

use isq_si::prelude::*;

fn main() {
    let frequency = 1.0 * Hertz + 1.0 / Second;
    let _ = frequency + 1.0 * Becquerel;
}

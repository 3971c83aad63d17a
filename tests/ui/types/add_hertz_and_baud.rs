use isq_si::prelude::*;

fn main() {
    let _ = 1.0 * Hertz + 1.0 * isq_si::iec::Baud;
}

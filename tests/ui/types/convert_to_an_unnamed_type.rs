use isq_si::prelude::*;

fn main() {
    let _ = 2.0 * Ampere > (5.0 * Milliampere).convert();
}

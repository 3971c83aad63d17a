use isq_si::prelude::*;

fn main() {
    let _ = (2 * Metre).pow::<-1>();
}

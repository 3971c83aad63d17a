use isq_si::prelude::*;

fn main() {
    let _: f64 = (1.0 * Metre).convert();
}

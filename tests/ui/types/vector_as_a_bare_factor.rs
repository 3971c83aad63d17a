use isq_si::prelude::*;

fn main() {
    let _ = 3.0 * MetrePerSecond * Vector([0.6, 0.8]);
}

use isq_si::prelude::*;

fn main() {
    let _ = Energy::of(1.0 * Joule) + Torque::of(1.0 * Newton * Metre);
}

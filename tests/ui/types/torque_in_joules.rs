use isq_si::prelude::*;

fn main() {
    let _ = Torque::of(1.0 * Newton * Metre).to(Joule);
}

use isq_si::prelude::*;

fn main() {
    let _ = std::time::Duration::try_from(1.0 * Metre);
}

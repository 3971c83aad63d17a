use isq_si::prelude::*;

fn main() {
    let _ = Width::of(Height::of(1.0 * Metre));
}

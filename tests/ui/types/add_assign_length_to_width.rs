use isq_si::prelude::*;

fn main() {
    let mut width = Width::of(1.0 * Metre);
    width += Length::of(1.0 * Metre);
}

use isq_si::prelude::*;

fn main() {
    let _ = 1 * Degree + 1 * Radian;
}

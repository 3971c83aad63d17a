use isq_si::prelude::*;

fn main() {
    let mut distance = 1 * Kilometre;
    distance += 1 * Metre;
}

use isq_si::prelude::*;

fn main() {
    let _ = 1.0 * Gray / Hour + 1.0 * Sievert / Hour;
}

use isq_si::prelude::*;

isq_si::define_system! {
    system Survey;
    origins { Summit = Base + 1 * Metre, Base = Summit - 1 * Metre }
    constants { RISE: Height = 1 / 0 * Metre }
}

fn main() {
    let _ = Summit + RISE;
}

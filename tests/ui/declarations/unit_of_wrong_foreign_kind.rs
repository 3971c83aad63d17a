use isq_si::prelude::*;

isq_si::define_system! {
    system Workshop: isq_si::Si;
    units {
        Rutherford("Rd"): Activity = 1e6 * Hertz,
    }
}

fn main() {}

use isq_si::prelude::*;

isq_si::define_system! {
    system Workshop: isq_si::Si;
    units {
        Smoot("smoot") = 1.7018 * Length,
    }
}

fn main() {
    let _ = (2.0 * Smoot).value();
}

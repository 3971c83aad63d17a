use isq_si::prelude::*;

isq_si::define_system! {
    system Workshop: Metre;
    units { Smoot("smoot") = 1.7018 * Metre }
}

fn main() {}

use isq_si::prelude::*;

isq_si::define_system! {
    system Workshop: isq_si::Si;
    units {
        Spin("spin"): Frequency = Revolution / Minute,
    }
}

fn main() {}

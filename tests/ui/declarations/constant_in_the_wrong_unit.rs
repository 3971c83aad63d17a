use isq_si::prelude::*;

isq_si::define_system! {
    system Workshop: isq_si::Si;
    constants { TIDE: Height = 12.4 * Hour }
}

fn main() {}

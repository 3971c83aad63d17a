use isq_si::prelude::*;

isq_si::define_system! {
    system Workshop: isq_si::Si;
    quantities {
        extend Speed { SinkRate = Height * Time },
    }
}

fn main() {}

use isq_si::prelude::*;

isq_si::define_system! {
    system Workshop: isq_si::Si;
    units {
        Celsius("C") = Kelvin + 273.15,
    }
}

fn main() {}

isq_si::define_system! {
    system Workshop: isq_si::Si;
    units {
        Celsius("C") = isq_si::Kelvin + 273.15,
    }
}

fn main() {}

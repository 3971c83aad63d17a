isq_core::define_system! {
    system Demo;
    quantities {
        #[dimension = "T"] Time,
        Frequency = 1 / Time,
        Activity = 1 / Time,
    }
    units {
        Second("s"): Time,
        Hertz("Hz"): Frequency = 1 / Second,
        Curie("Ci"): Activity = 3.7e10 * Hertz,
    }
}

fn main() {}

isq_core::define_system! {
    system Demo;
    quantities {
        #[dimension = "L"] Length,
        #[dimension = "T"] Time,
        Frequency = 1 / Time,
    }
    units {
        Metre("m"): Length,
        Second("s"): Time,
        Hertz("Hz"): Frequency = Metre / Second,
    }
}

fn main() {}

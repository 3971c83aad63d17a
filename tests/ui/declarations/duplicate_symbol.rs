isq_core::define_system! {
    system Demo;
    quantities {
        #[dimension = "L"] Length,
        #[dimension = "T"] Time,
    }
    units {
        Metre("m"): Length,
        Second("s"): Time,
        Minute("m") = 60 * Second,
    }
}

fn main() {}

isq_core::define_system! {
    system Demo;
    quantities {
        #[dimension = "L"] Length { Width, Width },
        #[dimension = "T"] Time,
        Speed = Length / Time { Drift = Length * Time },
    }
    units {
        Metre("m"): Length,
        Second("m"): Time,
        Hour("h") = 0 * Second,
    }
}

fn main() {}

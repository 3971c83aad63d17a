isq_core::define_system! {
    system Demo;
    quantities {
        #[dimension = "L"] Length,
        #[dimension = "T"] Time,
        Speed = Metre / Time,
    }
    units {
        Metre("m"): Length,
    }
}

fn main() {}

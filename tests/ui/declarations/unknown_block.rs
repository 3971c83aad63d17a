isq_core::define_system! {
    system Demo;
    quantities {
        #[dimension = "L"] Length,
    }
    unit { Metre("m"): Length }
}

fn main() {}

isq_core::define_system! {
    system Demo;
    quantities {
        #[dimension = "L"] Length,
    }
    units {
        Metre("m"): Length,
        Foot("ft") = 0.3048 * Length,
    }
}

fn main() {}

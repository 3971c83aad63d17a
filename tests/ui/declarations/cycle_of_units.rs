isq_core::define_system! {
    system Demo;
    quantities {
        #[dimension = "L"] Length,
    }
    units {
        Metre("m"): Length,
        Foot("ft") = 12 * Inch,
        Inch("in") = 1 / 12 * Foot,
    }
}

fn main() {}

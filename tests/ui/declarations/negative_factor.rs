isq_core::define_system! {
    system Demo;
    quantities {
        #[dimension = "L"] Length,
    }
    units {
        Metre("m"): Length,
        Back("back") = -1 * Metre,
    }
}

fn main() {}

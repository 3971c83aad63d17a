isq_core::define_system! {
    system Demo;
    quantities {
        #[dimension = "L"] Length,
    }
    units {
        Metre("m"): Length,
        Turn("tr") = 6.28318530717958647692528 * Metre,
    }
}

fn main() {}

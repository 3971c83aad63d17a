isq_core::define_system! {
    system Demo;
    quantities {
        #[dimension = "L"] Length,
    }
    units {
        Metre("m"): Length,
        Point("pt") = 0 * Metre,
    }
}

fn main() {
    let _ = 2.0 * Point + 1.0 * Metre;
}

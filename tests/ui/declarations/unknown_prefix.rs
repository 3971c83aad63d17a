isq_core::define_system! {
    system Demo;
    quantities {
        #[dimension = "L"] Length,
    }
    units {
        #[prefixes(Killo)] Metre("m"): Length,
    }
}

fn main() {
    let _ = 2.0 * Kilometre;
}

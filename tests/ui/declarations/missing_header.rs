isq_core::define_system! {
    // The header belongs here.
    quantities {
        #[dimension = "L"] Length,
    }
}

fn main() {}

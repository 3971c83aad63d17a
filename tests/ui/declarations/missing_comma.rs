isq_core::define_system! {
    system Demo;
    quantities {
        #[dimension = "L"] Length
        #[dimension = "T"] Time,
    }
}

fn main() {}

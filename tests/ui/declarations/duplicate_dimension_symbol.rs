isq_core::define_system! {
    system Demo;
    quantities {
        #[dimension = "L"] Length,
        #[dimension = "L"] Luminosity,
    }
}

fn main() {}

isq_core::define_system! {
    system Demo;
    quantities {
        #[dimension = "L"] Length,
        Hypervolume = Length^100,
    }
}

fn main() {}

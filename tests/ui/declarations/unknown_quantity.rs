isq_core::define_system! {
    system Demo;
    quantities {
        #[dimension = "L"] Length,
        Area = Lenght^2,
    }
}

fn main() {}

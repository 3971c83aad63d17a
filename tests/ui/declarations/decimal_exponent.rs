isq_core::define_system! {
    system Demo;
    quantities {
        #[dimension = "L"] Length,
        RootLength = Length^0.5,
    }
}

fn main() {}

isq_core::define_system! {
    system Demo;
    quantities {
        #[dimension = "L"] Length { #[dimension = "W"] Width },
    }
}

fn main() {}

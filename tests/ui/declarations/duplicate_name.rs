isq_core::define_system! {
    system Demo;
    quantities {
        #[dimension = "L"] Length { Width, Height, Width },
    }
}

fn main() {}

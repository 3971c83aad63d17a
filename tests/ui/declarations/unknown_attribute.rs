isq_core::define_system! {
    system Demo;
    quantities {
        #[dimension = "L"] Length { #[vektor] Displacement },
    }
}

fn main() {}

isq_core::define_system! {
    system Demo;
    quantities {
        #[dimension = "L"] Length { Radius, Diameter = 2 * Radius },
    }
}

fn main() {}

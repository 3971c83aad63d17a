isq_core::define_system! {
    system Demo;
    quantities {
        Dimensionless { Count },
    }
}

fn main() {}

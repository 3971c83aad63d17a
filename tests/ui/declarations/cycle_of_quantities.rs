isq_core::define_system! {
    system Demo;
    quantities {
        #[dimension = "T"] Time,
        Speed = Acceleration * Time,
        Acceleration = Speed / Time,
    }
}

fn main() {}

isq_core::define_system! {
    system Demo;
    quantities {
        #[dimension = "D"] Data,
    }
    units {
        Byte("B"): Data,
        Page("pg") = 4096 Byte,
    }
}

fn main() {}

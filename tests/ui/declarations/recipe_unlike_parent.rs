isq_core::define_system! {
    system Demo;
    quantities {
        #[dimension = "L"] Length { Height },
        #[dimension = "T"] Time,
        Speed = Length / Time { RateOfClimb = Height * Time },
    }
}

fn main() {}

isq_core::define_system! {
    system Demo;
    quantities {
        #[dimension = "L"] Length,
        Huge = Length * Length * Length * Length * Length * Length * Length * Length * Length * Length * Length
            * Length * Length * Length * Length * Length * Length * Length * Length * Length * Length * Length
            * Length * Length * Length * Length * Length * Length * Length * Length * Length * Length * Length,
    }
}

fn main() {}

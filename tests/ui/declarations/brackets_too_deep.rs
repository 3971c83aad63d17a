isq_core::define_system! {
    system Demo;
    quantities {
        #[dimension = "L"] Length,
        Area =
            ((((((((((((((((((((((((((((((((
            ((((((((((((((((((((((((((((((((
            Length^2
            ))))))))))))))))))))))))))))))))
            )))))))))))))))))))))))))))))))),
    }
}

fn main() {}

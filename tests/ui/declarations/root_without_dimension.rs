isq_core::define_system! {
    system Demo;
    quantities {
        #[dimension = "L"] Length,
        Mass,
    }
}

fn main() {
    let _: Option<isq_core::KindOf<Mass>> = None;
}

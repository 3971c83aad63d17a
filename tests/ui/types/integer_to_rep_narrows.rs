use isq_si::prelude::*;

fn main() {
    let _ = Metre.of(1_i64).to_rep::<f64>();
}

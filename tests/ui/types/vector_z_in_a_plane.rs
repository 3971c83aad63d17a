use isq_si::prelude::*;

fn main() {
    let _ = Metre.of(Vector([3_f64, 4.0])).z();
}

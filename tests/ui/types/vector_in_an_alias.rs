use isq_si::prelude::*;

fn main() {
    let _ = isq_si::aliases::kg(Vector([1.0, 2.0, 3.0]));
}

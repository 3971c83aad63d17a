use isq_si::prelude::*;

fn main() {
    let _ = Kilogram.of(Vector([1.0, 2.0, 3.0]));
}

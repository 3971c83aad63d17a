use isq_si::prelude::*;

fn main() {
    let _ = Quantity::<Mass, Kilogram, _>::new(Vector([1.0, 2.0, 3.0]));
}

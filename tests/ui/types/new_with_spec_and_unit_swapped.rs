use isq_si::prelude::*;

fn main() {
    let _ = Quantity::<Metre, Length>::new(1.0);
}

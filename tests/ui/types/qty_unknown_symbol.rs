use isq_si::prelude::*;

fn main() {
    let _ = qty!(3.0 KM);
}

use isq_si::prelude::*;

fn main() {
    let _ = qty!(100.0 V/A s);
}

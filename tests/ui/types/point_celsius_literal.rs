use isq_si::prelude::*;

fn main() {
    let _ = qty!(5.0 degC);
}

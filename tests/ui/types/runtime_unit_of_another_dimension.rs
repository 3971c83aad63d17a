use isq_si::dynamic::RuntimeQuantity;
use isq_si::prelude::*;

fn show(length: RuntimeQuantity<Length>) -> f64 {
    length.value_in(Second)
}

fn main() {}

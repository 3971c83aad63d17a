use isq_si::dynamic::RuntimeQuantity;
use isq_si::prelude::*;

fn add(length: RuntimeQuantity<Length>) {
    let _ = length + 1.0 * Second;
}

fn main() {}

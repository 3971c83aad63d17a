use isq_si::dynamic::RuntimeQuantity;
use isq_si::prelude::*;

fn add(frequency: RuntimeQuantity<Frequency>, activity: RuntimeQuantity<Activity>) {
    let _ = frequency + activity;
}

fn main() {}

use isq_si::prelude::*;

fn twice(voltage: Quantity<Millivolt, u16>) {
    let _ = voltage + voltage;
}

fn main() {}

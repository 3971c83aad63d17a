use isq_si::prelude::*;

fn main() {
    let thirst = FuelConsumption::of(0.067 * Litre / Kilometre);
    let _ = thirst + Area::of(1.0 * Metre * Metre);
}

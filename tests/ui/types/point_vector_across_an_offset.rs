use isq_si::prelude::*;

isq_si::define_system! {
    system Survey: isq_si::Si;
    origins { World: Displacement, Dock = World + 5 * Metre }
}

fn main() {
    let _ = (Dock + Metre.of(Vector([1_f64, 2.0]))).measured_from(World);
}

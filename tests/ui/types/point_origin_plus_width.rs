use isq_si::prelude::*;

isq_si::define_system! {
    system Survey: isq_si::Si;
    origins { SeaLevel: Height }
}

fn main() {
    let _ = SeaLevel + Width::of(2.0 * Metre);
}

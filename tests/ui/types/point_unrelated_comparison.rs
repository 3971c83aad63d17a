use isq_si::prelude::*;

isq_si::define_system! {
    system Survey: isq_si::Si;
    origins { SeaLevel: Height, Floor: Height }
}

fn main() {
    let _ = SeaLevel + 100.0 * Metre < Floor + 1.0 * Metre;
}

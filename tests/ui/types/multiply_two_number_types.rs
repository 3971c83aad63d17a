use isq_si::prelude::*;

fn main() {
    let _ = Volt.of(3_u16) * Ampere.of(2_i32);
}

use isq_si::prelude::*;

fn main() {
    let _ = isq_si::customary::Foot.of(1_u8) + Metre.of(1_u8);
}

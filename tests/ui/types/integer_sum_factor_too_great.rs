use isq_si::prelude::*;

fn main() {
    let _ = Metre.of(1_u8) + Kilometre.of(1_u8);
}

use isq_si::prelude::*;

fn main() {
    let _ = Kilometre.of(1_u8).to(Metre);
}

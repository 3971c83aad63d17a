use isq_si::prelude::*;

isq_si::define_system! {
    system Steps: isq_si::Si;
    units { Block("block") = 128 * Metre }
}

fn main() {
    let _ = Block.of(1_i8).to(Metre);
}

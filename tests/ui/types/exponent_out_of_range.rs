use isq_si::prelude::*;

fn main() {
    let _ = Metre.pow::<65>();
}

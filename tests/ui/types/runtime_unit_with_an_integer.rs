use isq_si::dynamic::RuntimeUnit;
use isq_si::prelude::*;

fn main() {
    let _ = RuntimeUnit::<Length>::new(Metre).of(3_u32);
}

use isq_si::prelude::*;

fn main() {
    let (arm, force) = (Metre.of(Vector([1.0; 3])), Newton.of(Vector([2.0; 3])));
    let _ = Work::of(arm.cross(force));
}

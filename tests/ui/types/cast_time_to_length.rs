use isq_si::prelude::*;

fn main() {
    let _ = (42.0 * Second).cast::<Length>();
}

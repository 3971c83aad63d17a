use isq_si::prelude::*;

fn main() {
    let _ = Metre.asin(0.5);
}

use isq_si::prelude::*;

fn main() {
    let _ = DegreeCelsius.of(5.0);
}

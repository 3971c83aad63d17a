use isq_si::prelude::*;

fn main() {
    let _: Quantity<Length, Metre> = (42.0 * Second).convert();
}

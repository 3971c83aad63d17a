use isq_si::prelude::*;

fn main() {
    let _: Quantity<Frequency, Hertz> = (60.0 * Becquerel).convert();
}

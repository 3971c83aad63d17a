use isq_si::prelude::*;

fn main() {
    let plain = (2.0 * Metre / Second).to(Metre * Hertz);
    let _ = plain.to(Metre * Becquerel);
}

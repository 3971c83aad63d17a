use isq_si::prelude::*;

fn main() {
    let frequency: Quantity<Frequency, Hertz> = (60.0 * Hertz).convert();
    let _ = frequency.to(Becquerel);
}

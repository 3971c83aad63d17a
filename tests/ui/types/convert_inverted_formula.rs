use isq_si::prelude::*;

fn main() {
    let (distance, time) = (Length::of(1.0 * Metre), Time::of(1.0 * Second));
    let _: Quantity<Speed, Per<Metre, Second>> = (time / distance).convert();
}

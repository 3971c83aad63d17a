//! One function for any length and any time. It converts nothing, and its result is a speed.

use std::ops::Div;

use isq_si::customary::{Mile, NauticalMile};
use isq_si::prelude::*;

fn avg_speed<D, T>(distance: D, time: T) -> D::Output
where
    D: QuantityOf<Length> + Div<T, Output: QuantityOf<Speed>>,
    T: QuantityOf<Time>,
{
    distance / time
}

fn report(system: &str, speed: impl QuantityOf<Speed>) {
    let (own, si) = (speed.upcast(), speed.to(Metre / Second));
    println!("{system:<10} {own:>12.1} = {si:.3}");
}

fn main() {
    report("SI", avg_speed(220.0 * Kilometre, 2.0 * Hour));
    report("CGS", avg_speed(981.0 * Centimetre, 2.0 * Second));
    report("imperial", avg_speed(140.0 * Mile, 2.0 * Hour));
    report("nautical", avg_speed(45.0 * NauticalMile, 3.0 * Hour));
    report("integers", avg_speed(1200 * Metre, 5 * Minute));

    let climb = avg_speed(Height::of(900.0 * Metre), 3.0 * Minute);
    report("a climb", climb);
}

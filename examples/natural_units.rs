//! Units in which the speed of light is 1: length and time share a unit, and a speed is a plain
//! number. A length is still not a time, since the two are different branches of one tree.

use isq_core::prelude::*;

isq_core::define_system! {
    system Natural;
    quantities {
        #[dimension = "T"]
        Interval { Length, Time },
        #[dimension = "E"]
        Energy { Mass, Momentum },
        extend Dimensionless { Speed = Length / Time },
    }
    units {
        #[prefixes(Micro)]
        Second("s"): Interval,
        #[prefixes(Kilo)]
        Metre("m") = 1 / 299792458 * Second,
        #[prefixes(Mega)]
        Electronvolt("eV"): Energy,
    }
}

fn main() {
    let to_the_sun = Length::of(499.0 * Second);
    println!(
        "the Sun is {to_the_sun} away, or {:.4e}",
        to_the_sun.to(Kilometre)
    );

    // A muon that crosses 6 km of air.
    let (path, flight) = (Length::of(6.0 * Kilometre), Time::of(20.1 * Microsecond));
    let speed: Quantity<Speed, One> = (path / flight).convert();
    let gamma = 1.0 / (1.0 - speed.value().powi(2)).sqrt();
    println!("speed {speed:.4}, so it ages {:.2}", flight / gamma);

    let mass = Mass::of(105.66 * Megaelectronvolt);
    let momentum = (gamma * speed.value() * mass).cast::<Momentum>();
    let energy: Quantity<Energy, Megaelectronvolt> = mass.hypot(momentum);
    println!("momentum {momentum:.0}, energy {energy:.0}");
}

//! A storage tank with lengths of its own: its base must be a horizontal area, not any area.

use isq_si::prelude::*;

isq_si::define_system! {
    system Tanks;
    quantities {
        extend Length {
            /// The long side of a tank.
            HorizontalLength,
        },
        extend Area {
            /// A wall is a length times a height, and so is never one of these.
            HorizontalArea = HorizontalLength * Width,
        },
    }
}

struct Tank {
    base: Quantity<HorizontalArea, SquareMetre>,
    height: Quantity<Height, Metre>,
    liquid: SiQuantity<Density>,
}

impl Tank {
    fn capacity(&self) -> Quantity<Mass, Kilogram> {
        (self.liquid * self.base * self.height).convert()
    }

    fn level(&self, contents: Quantity<Mass, Kilogram>) -> Quantity<Height, Metre> {
        // Any volume over an area is a length. That this one is a height is ours to say.
        Height::of(Length::of(contents / self.liquid / self.base)).convert()
    }
}

fn main() {
    let (length, width) = (
        HorizontalLength::of(2.0 * Metre),
        Width::of(500.0 * Millimetre),
    );
    let tank = Tank {
        base: (length * width).convert(),
        height: (1.2 * Metre).convert(),
        liquid: (0.8 * Kilogram / Litre).convert(),
    };
    let (contents, filling) = (Mass::of(240.0 * Kilogram), 8.0 * Minute);
    let level = tank.level(contents);
    let rise = level / filling;

    println!("capacity {:.0}", tank.capacity());
    println!(
        "level {:.0}, {:.0} full",
        level.to(Centimetre),
        (level / tank.height).to(Percent)
    );
    println!("rising at {:.3}", rise.to(Millimetre / Second));
    println!("full in {:.0}", ((tank.height - level) / rise).to(Minute));
}

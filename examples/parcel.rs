//! A box whose length, width and height cannot be swapped.

use isq_si::{customary::Inch, prelude::*};

isq_si::define_system! {
    system Parcels;
    // A width is a length too, so the long side needs a name of its own.
    quantities { extend Length { HorizontalLength } }
}

struct Parcel {
    length: Quantity<HorizontalLength, Centimetre>,
    width: Quantity<Width, Centimetre>,
    height: Quantity<Height, Centimetre>,
}

impl Parcel {
    fn new(
        length: impl QuantityOf<HorizontalLength>,
        width: impl QuantityOf<Width>,
        height: impl QuantityOf<Height>,
    ) -> Self {
        Self {
            length: length.convert(),
            width: width.convert(),
            height: height.convert(),
        }
    }

    fn floor_area(&self) -> Quantity<Area, SquareMetre> {
        (self.length * self.width).convert()
    }

    fn volume(&self) -> Quantity<Volume, Litre> {
        (self.floor_area() * self.height).convert()
    }

    /// Once around the middle: a sum of widths and heights is just a length.
    fn girth(&self) -> Quantity<Length, Centimetre> {
        2.0 * (self.width + self.height)
    }

    /// Turning it over is the one place where a width becomes a height, and the casts say so.
    fn on_its_side(&self) -> Self {
        Self::new(
            self.length,
            self.height.cast::<Width>(),
            self.width.cast::<Height>(),
        )
    }
}

fn main() {
    let length = HorizontalLength::of(0.6 * Metre);
    let width = Width::of(40.0 * Centimetre);
    let height = Height::of(10.0 * Inch);

    // `Parcel::new(length, height, width)` does not compile: a `Height` is not a `Width`.
    let parcel = Parcel::new(length, width, height);
    println!("volume {:.2}, girth {:.1}", parcel.volume(), parcel.girth());
    println!("upright it covers {:.4}", parcel.floor_area());
    println!(
        "on its side it covers {:.4}",
        parcel.on_its_side().floor_area()
    );
}

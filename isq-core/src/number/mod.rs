//! The numbers that a quantity can hold.

mod character;
mod rescale;

pub use character::{ComplexNumber, NumberIn, NumberOf, RealNumber, TensorNumber, VectorNumber};
pub use rescale::{Align, Factor, Rescale};

use crate::magnitude::{FloatFactor, IntegerFactor};

/// A type that can be the number of a quantity.
pub trait Number: Sized {
    /// What sort of number it is.
    type Character;

    /// Multiplies by an exact factor.
    #[must_use]
    fn scale<F: Factor>(self) -> Self;
}

macro_rules! floats {
    ($($float:ident)*) => {$(
        impl Number for $float {
            type Character = RealNumber;

            #[inline(always)]
            fn scale<F: Factor>(self) -> Self {
                const { FloatFactor::<$float>::new(&F::VALUE) }.apply(self)
            }
        }
    )*};
}
floats!(f32 f64);

macro_rules! integers {
    ($($integer:ident)*) => {$(
        impl Number for $integer {
            type Character = RealNumber;

            #[inline(always)]
            fn scale<F: Factor>(self) -> Self {
                const { IntegerFactor::new(&F::VALUE) }
                    .exact(self)
                    .expect("the converted value is not a whole number that fits its type")
            }
        }
    )*};
}
integers!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);

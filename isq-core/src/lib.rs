//! Quantities that know their kind.
#![no_std]

mod magnitude;

pub use magnitude::Rounding;

#[doc(hidden)]
pub mod __private {
    pub use crate::magnitude::{FloatFactor, Integer, IntegerFactor, Magnitude, Power};
}

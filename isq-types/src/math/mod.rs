//! Mathematics on quantities. Roots and transcendental functions need `std` or `libm`.

mod basic;
mod elementary;
#[cfg(any(feature = "std", feature = "libm"))]
mod exponential;
mod power;
mod role;
#[cfg(any(feature = "std", feature = "libm"))]
mod root;
#[cfg(any(feature = "std", feature = "libm"))]
mod trigonometry;

pub use elementary::Elementary;
pub use role::{AngleSpec, DurationSpec};
#[cfg(any(feature = "std", feature = "libm"))]
pub use {exponential::PlainNumber, root::Sqrt};

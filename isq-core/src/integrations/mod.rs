//! Other crates, each behind the feature of its name.

#[cfg(feature = "defmt")]
mod defmt;
#[cfg(feature = "num-complex")]
mod num_complex;
#[cfg(feature = "serde")]
pub mod serde;

//! Other crates, each behind the feature of its name.

#[cfg(feature = "num-complex")]
mod num_complex;

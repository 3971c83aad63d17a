//! Exact arithmetic: exponents, products and primes.

mod primes;
mod ratio;
mod table;

pub use primes::{Decimal, fixed_log2};
pub use ratio::Ratio;
pub use table::{Field, Key, Table};

//! Products with rational exponents, computed by the trait solver.
//!
//! Specs, units, dimensions and magnitudes are all such products. Nothing here knows which is which.

mod exponent;
mod key;
mod list;
mod logic;
mod power_table;
mod prime;
mod spelling;
mod zip;

pub use exponent::{Exponent, Int, Plus, Ratio};
pub use key::*;
pub use list::{Cons, Inverse, Invert, Merge, Merged, Nil, Quotient, Raise, Raised};
pub use logic::{Bool, IsNil, No, Same, SameList, Yes};
pub use power_table::{Literal, LiteralExponent};
pub use prime::{LargePrime, Pi, Prime};
pub use prime::{Log2, MagnitudeList, PrimeKey};
pub use spelling::{Canonical, Factors, ListOf, Per, Pow, Spell, Table, TableOf, Times};
pub use zip::{Lowest, Overlay, Uncovered, Zip, Zipped};

//! Printing and parsing.
//!
//! Quantities, points and units print with `Display` and read with `str::parse`. This module has
//! the errors, the adapter that prints in other ways, and the traits behind parsing.

pub(crate) mod adapter;
mod compound;
pub(crate) mod cursor;
pub(crate) mod decimal;
pub(crate) mod display;
pub(crate) mod error;
pub(crate) mod exponent;
mod expression;
pub(crate) mod lookup;
pub(crate) mod number;
pub(crate) mod order;
pub(crate) mod parse;
pub(crate) mod point;
pub(crate) mod product;
mod quick;
pub(crate) mod reading;
pub(crate) mod rounding;
pub(crate) mod spelling;
mod suggest;
pub(crate) mod symbol;

pub use adapter::Formatted;
pub use error::{ErrorKind, QuantityError};
pub use number::{NumberText, ParseNumber};
pub use parse::Parse;

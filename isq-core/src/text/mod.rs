//! Printing and parsing. `docs/text.md` gives the formats.

pub(crate) mod display;
pub(crate) mod exponent;
pub(crate) mod order;
pub(crate) mod product;
pub(crate) mod spelling;
pub(crate) mod symbol;

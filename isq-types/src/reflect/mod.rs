//! Specs, units and systems as values, and the rules on them.

pub(crate) mod conversion;
mod derived;
pub(crate) mod describe;
pub(crate) mod dictionary;
pub(crate) mod error;
mod exclusive;
pub(crate) mod factors;
mod kinship;
pub(crate) mod names;
pub(crate) mod notation;
pub(crate) mod origin;
mod rules;
mod snippet;
mod spec;
pub(crate) mod stems;
pub(crate) mod system;
mod table;
pub(crate) mod unit;

pub use describe::{DescribedSpec, DescribedUnit};
pub use error::{ErrorKind, QuantityError};
pub use rules::Verdict;
pub use spec::DynSpec;
pub use unit::DynUnit;

//! Units and specs that are chosen at run time.
//!
//! | Known at compile time | Unit | Quantity | Point |
//! |---|---|---|---|
//! | the spec | [`RuntimeUnit`] | [`RuntimeQuantity`] | [`RuntimePoint`] |
//! | nothing | [`DynUnit`] | [`DynQuantity`] | [`DynPoint`] |

pub(crate) mod conversion;
mod derived;
pub(crate) mod describe;
pub(crate) mod factors;
pub(crate) mod list;
pub(crate) mod origin;
mod point;
mod quantity;
mod rules;
mod runtime_point;
mod runtime_quantity;
mod runtime_unit;
pub(crate) mod size;
mod spec;
pub(crate) mod system;
pub(crate) mod unit;
mod vector;

pub use describe::{DescribedSpec, DescribedUnit};
pub use point::DynPoint;
pub use quantity::DynQuantity;
pub use rules::Verdict;
pub use runtime_point::{RuntimeCoordinate, RuntimePoint};
pub use runtime_quantity::{RuntimeNumber, RuntimeQuantity};
pub use runtime_unit::{RuntimeSpec, RuntimeUnit};
pub use spec::DynSpec;
pub use unit::DynUnit;

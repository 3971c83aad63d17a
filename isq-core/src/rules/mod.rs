//! The conversion rules, as `docs/conversions.md` states them.
//!
//! Each rule is a total function to a type. `refusal` then turns an unwanted answer into an error
//! that names the user's quantities.

mod common;
mod kinship;
mod lineage;
mod marks;
pub mod refusal;
mod shortcut;
mod units;
mod verdict;

pub use common::{Common, CommonSpec, HasCommon, Summable};
pub use shortcut::{OfSpec, OfUnit, Outline};
pub use units::{Commensurable, Defines, KeepsUnit, UnitOf, Unmasked};
pub use verdict::{Permits, Relate, level};

use refusal::Allowed;
use verdict::{Narrowed, Verdict};

/// Every `Self` is a `To`, so [`Quantity::convert`](crate::Quantity::convert) makes it one.
pub trait ImplicitlyConvertible<To>: ExplicitlyConvertible<To> {}

/// A `Self` may be a `To`, and [`Spec::of`](crate::Spec::of) says that it is.
pub trait ExplicitlyConvertible<To>: Castable<To> {}

/// `Self` and `To` are of one kind, so [`Quantity::cast`](crate::Quantity::cast) changes one into
/// the other.
pub trait Castable<To> {}

// Each level asks for the next, and refuses just the verdicts which that one lets through, so that
// one mistake gives one error.
impl<A: Narrowed<B, level::Cast, Out: Allowed>, B> Castable<B> for A {}

impl<A: Castable<B> + Narrowed<B, level::Explicit, Out: Allowed>, B> ExplicitlyConvertible<B>
    for A
{
}

impl<A, B> ImplicitlyConvertible<B> for A where
    A: ExplicitlyConvertible<B> + Narrowed<B, level::Implicit, Out: Allowed>
{
}

/// Is every `A` a `B`?
#[must_use]
pub const fn implicitly_convertible<A: Relate<B>, B>() -> bool {
    A::Verdict::STEPS == 0
}

/// Does `B::of` take an `A`?
#[must_use]
pub const fn explicitly_convertible<A: Relate<B>, B>() -> bool {
    A::Verdict::STEPS <= 1
}

/// Does `cast` change an `A` into a `B`?
#[must_use]
pub const fn castable<A: Relate<B>, B>() -> bool {
    A::Verdict::STEPS <= 2
}

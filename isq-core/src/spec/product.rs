//! The canonical spelling of a product of specs.

use super::{Dimensionless, KindSpelling, SpecData};
use crate::algebra::{Canonical, Factors, No, Spell, Table, Yes};

/// Writes the list `L` as a spec, given whether it is a `KindOf`.
pub trait SpellSpec<L> {
    /// The spec.
    type Out;
}

impl<L: Spell> SpellSpec<L> for No {
    type Out = Canonical<L, Dimensionless>;
}

impl<L: KindSpelling> SpellSpec<L> for Yes {
    type Out = L::Out;
}

/// Gives a product of specs its canonical spelling.
pub trait SpecOf {
    /// That spelling.
    type Out;
}

impl<X: SpecData<IsKindOf: SpellSpec<<X as Table<Factors>>::Out>> + Table<Factors>> SpecOf for X {
    type Out = <X::IsKindOf as SpellSpec<<X as Table<Factors>>::Out>>::Out;
}

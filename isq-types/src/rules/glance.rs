//! Passes most conversions of a formula to a name by their tallies alone, with no list sorted.
//!
//! Rule 3 refuses where one kind stands in the place of another. The two have one dimension, so such
//! a swap keeps the tally: a source whose tally differs from each reading of the target is no swap.
//! Nor is it a single name, which would share the target's own tally. Where the tallies agree, by
//! chance or because the source is the recipe, the rules decide.

use core::marker::PhantomData;

use super::outline::{Balance, SpecOutline, TallyBetween, UnitOutline};
use super::refusal::{Fine, Outcome};
use super::units::Commensurable;
use super::verdict::{Implicit, Permits, Relate};
use crate::algebra::{Bool, IsBlank, No, Tally, Unknown, Yes};

/// The tallies of a name's kind and of its root's recipe.
pub struct Readings<Own, Recipe>(PhantomData<(Own, Recipe)>);

/// [`Readings`], or `Unknown` for a target that no glance settles.
pub trait Target {
    /// `Then` if `H` is known to differ from each reading, else `No`.
    type IfUnlike<H: Tally, Then: Bool>: Bool;
}

impl Target for Unknown {
    type IfUnlike<H: Tally, Then: Bool> = No;
}

impl<Own: Tally, Recipe: Tally> Target for Readings<Own, Recipe> {
    type IfUnlike<H: Tally, Then: Bool> = IfNonZero<H::Xor<Own>, IfNonZero<H::Xor<Recipe>, Then>>;
}

type IfNonZero<H, Then> = <H as Tally>::IfNonZero<Then>;
type IfUnlike<T, H, Then> = <<T as SpecOutline>::Target as Target>::IfUnlike<H, Then>;

/// Does a glance show that every `S` is a `T`?
pub type SpecGlance<S, T> = IfUnlike<T, <S as SpecOutline>::Tally, <Balance<S, T> as IsBlank>::Out>;

/// Does a glance show that `U` converts to `V`, where both have the dimension of `T`?
///
/// It holds only if `V` fits `T`, for then the recipe of the kind of `V` is that of `T` or none.
pub type UnitGlance<U, V, T> =
    IfUnlike<T, <U as UnitOutline>::Tally, IfNonZero<TallyBetween<U, V>, Yes>>;

/// Whether `S` converts implicitly to `T`, given their [`SpecGlance`].
pub trait SpecOutcome<S, T> {
    /// `Fine`, or the reason to refuse.
    type Out: Outcome;
}

impl<S, T> SpecOutcome<S, T> for Yes {
    type Out = Fine;
}

impl<S: Relate<T, Verdict: Permits<Implicit, S, T>>, T> SpecOutcome<S, T> for No {
    type Out = <S::Verdict as Permits<Implicit, S, T>>::Out;
}

/// Whether `U` converts to `V`, given their [`UnitGlance`].
pub trait UnitOutcome<U, V> {
    /// `Fine`, or the reason to refuse.
    type Out: Outcome;
}

impl<U, V> UnitOutcome<U, V> for Yes {
    type Out = Fine;
}

impl<U: Commensurable<V>, V> UnitOutcome<U, V> for No {
    type Out = U::Out;
}

/// What [`SpecOutcome`] and [`UnitOutcome`] come to.
pub type Glanced<S, U, T, V> = super::refusal::Then<
    <SpecGlance<S, T> as SpecOutcome<S, T>>::Out,
    <UnitGlance<U, V, T> as UnitOutcome<U, V>>::Out,
>;

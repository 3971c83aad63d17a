//! Recognises the usual conversion, from a formula to its result, at a fraction of the cost of the
//! rules. It may answer "no" for any pair, which then takes the long way to the same verdict.

use super::kinship::{RootRecipe, Swaps};
use crate::algebra::{
    Blank, Bool, ByDigits, Dense, Factored, IsBlank, Literal, LiteralExponent, Nil, No, Per, Pow,
    Reduced, Settle, Settled, Times,
};
use crate::spec::{IsKind, KindOf, Named, Product, Shape};

/// Selects the [`Outline`] of a spec.
pub struct OfSpec;
/// Selects the [`Outline`] of a unit.
pub struct OfUnit;

/// The little that the shortcut needs to know of a spec or a unit.
#[diagnostic::on_unimplemented(
    message = "not enough is known of `{Self}` to convert, add or compare a quantity of it",
    note = "`Quantity<S, U>` takes what is measured, then its unit",
    note = "in generic code, ignore the bound suggested below, and write `where Quantity<S, U>: AnyQuantity`"
)]
#[doc(hidden)]
pub trait Outline<Sort> {
    /// The product of its kinds, in any spelling. It has no meaning beside `Sparse`.
    type Kinds: Factored;
    /// The dimension of a spec, and `Blank` for a unit. It is `Sparse` where the rules have more
    /// to ask: with a sealed key, or with a unit that has no factor to the others.
    type Dense: Dense;
}

impl<Sort, A: Outline<Sort>, B: Outline<Sort>> Outline<Sort> for Times<A, B> {
    type Kinds = Times<A::Kinds, B::Kinds>;
    type Dense = <A::Dense as Dense>::Plus<B::Dense>;
}

impl<Sort, A: Outline<Sort>, B: Outline<Sort>> Outline<Sort> for Per<A, B> {
    type Kinds = Per<A::Kinds, B::Kinds>;
    type Dense = <A::Dense as Dense>::Plus<<B::Dense as Dense>::Negated>;
}

impl<Sort, A: Outline<Sort>, const N: i32, const D: u32> Outline<Sort> for Pow<A, N, D>
where
    Literal<N, D>: LiteralExponent,
{
    type Kinds = Pow<A::Kinds, N, D>;
    type Dense = <<Literal<N, D> as LiteralExponent>::Out as Reduced>::Scaled<A::Dense>;
}

impl<S: IsKind + Outline<OfSpec>> Outline<OfSpec> for KindOf<S> {
    type Kinds = S::Kinds;
    type Dense = S::Dense;
}

macro_rules! plain_numbers {
    ($([$($parameter:tt)*] $name:ty: $sort:ident;)*) => {$(
        impl<$($parameter)*> Outline<$sort> for $name {
            type Kinds = Nil;
            type Dense = Blank;
        }
    )*};
}

plain_numbers! {
    [] crate::spec::Dimensionless: OfSpec;
    [] crate::unit::One: OfUnit;
    [] crate::algebra::Pi: OfUnit;
    [const P: u64] crate::algebra::Prime<P>: OfUnit;
    [const P: u64, D, I, L] crate::algebra::LargePrime<P, D, I, L>: OfUnit;
}

/// Is it certain that `A` is no single name, and that it passes rules 1 to 3 towards `B` with no
/// sealed key on either side? `Self` is what is left when the outline of `B` is taken from that of `A`.
pub trait IsUsual<A, B> {
    type Out: Bool;
}

/// What is left when the outline of `B` is taken from that of `A`.
pub type Balance<A, B, Sort> =
    <<A as Outline<Sort>>::Dense as Dense>::Plus<<<B as Outline<Sort>>::Dense as Dense>::Negated>;

/// The answer of the shortcut.
pub type Usual<A, B, Sort> =
    <Balance<A, B, Sort> as IsUsual<KindsOf<A, Sort>, KindsOf<B, Sort>>>::Out;

pub type KindsOf<X, Sort> = <X as Outline<Sort>>::Kinds;

impl<V: IsBlank, A: Factored, B: Factored> IsUsual<A, B> for V
where
    ByDigits<A>: Settle<Out: Shape<Out: Unrivalled<Settled<A>, Settled<B>>>>,
    ByDigits<B>: Settle,
{
    type Out = <V::Out as Bool>::And<
        <<Settled<A> as Shape>::Out as Unrivalled<Settled<A>, Settled<B>>>::Out,
    >;
}

/// Are the kinds `K`, which have this shape, a product that rule 3 lets through to the kinds `L`?
pub trait Unrivalled<K, L> {
    type Out: Bool;
}

impl<N, K, L> Unrivalled<K, L> for Named<N> {
    type Out = No;
}

type Recipe<L> = <<L as Shape>::Out as RootRecipe>::Out;

impl<K: Swaps<L> + Swaps<Recipe<L>>, L: Shape<Out: RootRecipe>> Unrivalled<K, L> for Product {
    type Out = <<<K as Swaps<L>>::Out as Bool>::Or<<K as Swaps<Recipe<L>>>::Out> as Bool>::Not;
}

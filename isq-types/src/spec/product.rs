//! The canonical spelling of a product of specs.

use super::{Dimensionless, IsKind, KindOf, SpecData};
use crate::algebra::{
    Canonical, Factored, Int, Joined, No, NonZeroExponent, Per, Pow, Spell, Times, Yes,
};

/// Gives a product of specs its canonical spelling.
pub trait SpecOf {
    /// That spelling.
    type Out;
}

// The right operand is mostly one name, which settles at once that the product is no `KindOf`.
macro_rules! products {
    ($([$($parameter:tt)*] $product:ty: $left:ty, $right:ty, $power:ty;)*) => {$(
        impl<$($parameter)*> SpecOf for $product
        where
            $right: SpecData<IsKindOf: SpellSpec<$left, $right, $power>>,
        {
            type Out = <<$right as SpecData>::IsKindOf as SpellSpec<$left, $right, $power>>::Out;
        }
    )*};
}

products! {
    [A, B] Times<A, B>: A, B, Int<1>;
    [A, B] Per<A, B>: A, B, Int<-1>;
    [A, const N: i32, const D: u32] Pow<A, N, D>: KindOf<Dimensionless>, Self, Int<1>;
}

/// Spells `A` times `B` to the power `E`, given whether `B` is a `KindOf`.
pub trait SpellSpec<A, B, E> {
    type Out;
}

impl<A: Factored, B: Factored, E: NonZeroExponent> SpellSpec<A, B, E> for No
where
    Joined<A, B, E>: Spell,
{
    type Out = Canonical<Joined<A, B, E>, Dimensionless>;
}

type Strong<A, B, E> = <No as SpellSpec<A, B, E>>::Out;

impl<A: SpecData<IsKindOf: Loosen<Strong<A, B, E>>>, B, E> SpellSpec<A, B, E> for Yes
where
    No: SpellSpec<A, B, E>,
{
    type Out = <A::IsKindOf as Loosen<Strong<A, B, E>>>::Out;
}

/// The spec `S`, as a `KindOf` if this is `Yes`.
pub trait Loosen<S> {
    /// The spec.
    type Out;
}

impl<S> Loosen<S> for No {
    type Out = S;
}

impl<S: IsKind> Loosen<S> for Yes {
    type Out = KindOf<S>;
}

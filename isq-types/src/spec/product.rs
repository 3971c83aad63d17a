//! The canonical spelling of a product of specs.

use super::{Dimensionless, IsKind, KindOf, SpecData};
use crate::algebra::{ByDigits, Factored, No, Per, Pow, Respelled, Spell, Times, Yes};

/// Gives a product of specs its canonical spelling.
pub trait SpecOf {
    /// That spelling.
    type Out;
}

// The right operand is mostly one name, which settles at once that the product is no `KindOf`.
macro_rules! products {
    ($([$($parameter:tt)*] $product:ty: $other:ident, $last:ident;)*) => {$(
        impl<$($parameter)*> SpecOf for $product
        where
            $last: SpecData<IsKindOf: SpellSpec<Self, $other>>,
        {
            type Out = <$last::IsKindOf as SpellSpec<Self, $other>>::Out;
        }
    )*};
}

products! {
    [A, B] Times<A, B>: A, B;
    [A, B] Per<A, B>: A, B;
    [A, const N: i32, const D: u32] Pow<A, N, D>: A, A;
}

/// Spells the product `X` of two operands, given whether the one that is not `Other` is a `KindOf`.
pub trait SpellSpec<X, Other> {
    type Out;
}

impl<X: Factored, Other> SpellSpec<X, Other> for No
where
    ByDigits<X>: Spell,
{
    type Out = Respelled<X, Dimensionless>;
}

type Strong<X> = <No as SpellSpec<X, ()>>::Out;

impl<X, Other: SpecData<IsKindOf: Loosen<Strong<X>>>> SpellSpec<X, Other> for Yes
where
    No: SpellSpec<X, ()>,
{
    type Out = <Other::IsKindOf as Loosen<Strong<X>>>::Out;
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

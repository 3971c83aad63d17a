//! Between the products that users read and write, and lists.

use core::marker::PhantomData;

use super::exponent::{Exponent, Int};
use super::list::{Cons, Invert, Merge, Merged, Nil, Raise};
use super::logic::{No, Yes};
use super::power_table::{Literal, LiteralExponent, WritePower};
use crate::declare::Name;

/// The product of two specs or of two units: `Times<Newton, Metre>`.
pub struct Times<A, B>(PhantomData<fn() -> (A, B)>);

/// The quotient of two specs or of two units: `Per<Metre, Second>`.
pub struct Per<A, B>(PhantomData<fn() -> (A, B)>);

/// A spec or a unit to the power `N / D`: `Pow<Metre, 2>`, `Pow<Hertz, -1, 2>`.
///
/// `N` is from -64 to 64, and `D` from 1 to 16.
pub struct Pow<A, const N: i32, const D: u32 = 1>(PhantomData<fn() -> A>);

/// The list that a name has for the field `F`. That of a product is the product of its names'.
pub trait Table<F> {
    /// The list.
    type Out;
}

/// The list that `X` has for the field `F`.
pub type TableOf<X, F> = <X as Table<F>>::Out;

/// The field in which a name stands for itself.
pub struct Factors;

/// The names of which `X` is the product.
pub type ListOf<X> = TableOf<X, Factors>;

impl<N: Name> Table<Factors> for N {
    type Out = N::Factors;
}

impl<F, A: Table<F, Out: Merge<B::Out>>, B: Table<F>> Table<F> for Times<A, B> {
    type Out = Merged<A::Out, B::Out>;
}

impl<F, A: Table<F>, B: Table<F, Out: Invert>> Table<F> for Per<A, B>
where
    A::Out: Merge<<B::Out as Invert>::Out>,
{
    type Out = Merged<A::Out, <B::Out as Invert>::Out>;
}

impl<F, A: Table<F>, const N: i32, const D: u32> Table<F> for Pow<A, N, D>
where
    Literal<N, D>: LiteralExponent<Out: RaiseList<A::Out>>,
{
    type Out = <<Literal<N, D> as LiteralExponent>::Out as RaiseList<A::Out>>::Out;
}

/// Raises a list to this exponent, which may be zero.
pub trait RaiseList<L> {
    type Out;
}

impl<L> RaiseList<L> for Int<0> {
    type Out = Nil;
}

impl<E: WritePower, L: Raise<E>> RaiseList<L> for E {
    type Out = L::Out;
}

/// Writes a list in its canonical spelling.
pub trait Spell {
    /// The names with a positive exponent.
    type Above: Side;
    /// The names with a negative exponent.
    type Below: Side;
}

/// The canonical spelling of a list, with `Unity` standing for an empty numerator.
pub type Canonical<L, Unity> =
    <<L as Spell>::Below as Side>::Under<<<L as Spell>::Above as Side>::Or<Unity>>;

impl Spell for Nil {
    type Above = Nil;
    type Below = Nil;
}

impl<D, K, E: WritePower<IsPositive: Place>, T: Spell> Spell for Cons<D, K, E, T> {
    type Above = <<E as Exponent>::IsPositive as Place>::Above<E::Of<K>, T::Above>;
    type Below = <<E as Exponent>::IsPositive as Place>::Below<E::Of<K>, T::Below>;
}

/// Puts the factor `X` on its side of the fraction bar, given whether its exponent is positive.
pub trait Place {
    type Above<X, S: Side>: Side;
    type Below<X, S: Side>: Side;
}

impl Place for Yes {
    type Above<X, S: Side> = S::With<X>;
    type Below<X, S: Side> = S;
}

impl Place for No {
    type Above<X, S: Side> = S;
    type Below<X, S: Side> = S::With<X>;
}

/// One side of a fraction bar: `Nil`, or `Written` factors.
pub trait Side {
    type With<X>: Side;
    type Or<Unity>;
    type Under<Numerator>;
}

pub struct Written<T>(PhantomData<T>);

impl Side for Nil {
    type With<X> = Written<X>;
    type Or<Unity> = Unity;
    type Under<Numerator> = Numerator;
}

impl<T> Side for Written<T> {
    type With<X> = Written<Times<X, T>>;
    type Or<Unity> = T;
    type Under<Numerator> = Per<Numerator, T>;
}

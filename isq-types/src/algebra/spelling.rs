//! The products that users read and write, and the canonical spelling of a list as one.

use core::marker::PhantomData;

use super::exponent::{Int, Ratio};
use super::list::{Cons, Merge, Nil};
use super::power_table::WriteRatio;
use super::sort::{ByDigits, PowerOfPower, Settle, Tie};

/// The product of two specs or of two units: `Times<Newton, Metre>`.
pub struct Times<A, B>(PhantomData<fn() -> (A, B)>);

/// The quotient of two specs or of two units: `Per<Metre, Second>`.
pub struct Per<A, B>(PhantomData<fn() -> (A, B)>);

/// A spec or a unit to the power `N / D`: `Pow<Metre, 2>`, `Pow<Hertz, -1, 2>`.
///
/// `N` is from -64 to 64, and `D` from 1 to 16.
pub struct Pow<A, const N: i32, const D: u32 = 1>(PhantomData<fn() -> A>);

/// Writes a list in its canonical spelling.
pub trait Spell {
    /// Its names, above and below the fraction bar.
    type Fraction: Fraction;
}

/// The canonical spelling of a list, with `Unity` standing for an empty numerator.
pub type Canonical<L, Unity> = <<L as Spell>::Fraction as Fraction>::Written<Unity>;

impl Spell for Nil {
    type Fraction = Nil;
}

macro_rules! entries {
    ($($exponent:ty => $fraction:ty;)*) => {$(
        impl<D, K, T: Spell> Spell for Cons<D, K, $exponent, T> {
            type Fraction = $fraction;
        }
    )*};
}

type Above<X, T> = <<T as Spell>::Fraction as Fraction>::Above<X>;
type Below<X, T> = <<T as Spell>::Fraction as Fraction>::Below<X>;

entries! {
    Int<1> => Above<K, T>;         Int<-1> => Below<K, T>;
    Int<2> => Above<Pow<K, 2>, T>; Int<-2> => Below<Pow<K, 2>, T>;
    Int<3> => Above<Pow<K, 3>, T>; Int<-3> => Below<Pow<K, 3>, T>;
    Int<4> => Above<Pow<K, 4>, T>; Int<-4> => Below<Pow<K, 4>, T>;
    Int<5> => Above<Pow<K, 5>, T>; Int<-5> => Below<Pow<K, 5>, T>;
    Int<6> => Above<Pow<K, 6>, T>; Int<-6> => Below<Pow<K, 6>, T>;
}

impl<D, K, N, M, T: Spell> Spell for Cons<D, K, Ratio<N, M>, T>
where
    Ratio<N, M>: WriteRatio,
{
    type Fraction = <Ratio<N, M> as WriteRatio>::Onto<K, T::Fraction>;
}

impl<Entry: Merge<L::Out, Out: Spell>, L: Settle> Spell for Tie<Entry, L> {
    type Fraction = <Entry::Out as Spell>::Fraction;
}

impl<X, F, E, L> Spell for PowerOfPower<X, F, E, L>
where
    Self: Settle<Out: Spell>,
{
    type Fraction = <<Self as Settle>::Out as Spell>::Fraction;
}

/// The factors written so far.
pub trait Fraction {
    /// With `X` in front of the numerator.
    type Above<X>: Fraction;
    /// With `X` in front of the denominator.
    type Below<X>: Fraction;
    /// As a product.
    type Written<Unity>;
}

pub struct Numerator<A>(PhantomData<A>);
pub struct Denominator<B>(PhantomData<B>);
pub struct Both<A, B>(PhantomData<(A, B)>);

macro_rules! fractions {
    ($([$($side:ident)*] $fraction:ty => $above:ty, $below:ty, $written:ty;)*) => {$(
        impl<$($side),*> Fraction for $fraction {
            type Above<X> = $above;
            type Below<X> = $below;
            type Written<Unity> = $written;
        }

    )*};
}

fractions! {
    [] Nil => Numerator<X>, Denominator<X>, Unity;
    [A] Numerator<A> => Numerator<Times<X, A>>, Both<A, X>, A;
    [B] Denominator<B> => Both<X, B>, Denominator<Times<X, B>>, Per<Unity, B>;
    [A B] Both<A, B> => Both<Times<X, A>, B>, Both<A, Times<X, B>>, Per<A, B>;
}

/// The canonical spelling of the product `X`.
pub type Respelled<X, Unity> = Canonical<ByDigits<X>, Unity>;

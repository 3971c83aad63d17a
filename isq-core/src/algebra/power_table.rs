//! Between the literals of `Pow<A, N, D>` and exponents. Stable Rust needs a table for each way.

use typenum::{NInt, NonZero, PInt, Unsigned, Z0, consts};

use super::exponent::{Exponent, Int, Ratio, Reduce};
use super::spelling::Pow;

/// The exponent `N / D` as written in a `Pow`.
pub struct Literal<const N: i32, const D: u32>;

/// Reads a [`Literal`].
#[diagnostic::on_unimplemented(
    message = "this exponent is out of range",
    note = "a numerator is from -64 to 64, and a denominator from 1 to 16"
)]
pub trait LiteralExponent {
    /// The exponent.
    type Out;
}

pub struct Numerator<const N: i32>;

pub trait ReadNumerator {
    type Typenum;
    /// The exponent over a denominator of 1.
    type Whole;
}

impl ReadNumerator for Numerator<0> {
    type Typenum = Z0;
    type Whole = Int<0>;
}

#[diagnostic::do_not_recommend]
impl<const N: i32> LiteralExponent for Literal<N, 1>
where
    Numerator<N>: ReadNumerator,
{
    type Out = <Numerator<N> as ReadNumerator>::Whole;
}

/// Writes a key to the absolute value of this exponent.
#[diagnostic::on_unimplemented(
    message = "an exponent in this product is out of range",
    note = "a numerator is from -64 to 64, and a denominator from 1 to 16"
)]
pub trait WritePower: Exponent {
    type Of<K>;
}

pub trait WriteNumerator {
    type Over<K, D: WriteDenominator>;
}

pub trait WriteDenominator {
    type Under<K, const N: i32>;
}

#[diagnostic::do_not_recommend]
impl<N, D> WritePower for Ratio<PInt<N>, D>
where
    N: Unsigned + NonZero + WriteNumerator,
    D: Unsigned + NonZero + WriteDenominator,
{
    type Of<K> = N::Over<K, D>;
}

#[diagnostic::do_not_recommend]
impl<N, D> WritePower for Ratio<NInt<N>, D>
where
    N: Unsigned + NonZero + WriteNumerator,
    D: Unsigned + NonZero + WriteDenominator,
{
    type Of<K> = N::Over<K, D>;
}

macro_rules! small_powers {
    ($($n:literal => $power:ty,)*) => {$(
        impl WritePower for Int<$n> {
            type Of<K> = $power;
        }
        impl WritePower for Int<{ -$n }> {
            type Of<K> = $power;
        }
    )*};
}

small_powers! {
    1 => K, 2 => Pow<K, 2>, 3 => Pow<K, 3>, 4 => Pow<K, 4>, 5 => Pow<K, 5>, 6 => Pow<K, 6>,
}

macro_rules! numerators {
    ($whole:ident: $($n:literal $unsigned:ident)*) => {$(
        impl WriteNumerator for consts::$unsigned {
            type Over<K, D: WriteDenominator> = D::Under<K, $n>;
        }
        impl ReadNumerator for Numerator<$n> {
            type Typenum = PInt<consts::$unsigned>;
            type Whole = numerators!(@$whole $n, PInt<consts::$unsigned>);
        }
        impl ReadNumerator for Numerator<{ -$n }> {
            type Typenum = NInt<consts::$unsigned>;
            type Whole = numerators!(@$whole { -$n }, NInt<consts::$unsigned>);
        }
    )*};
    (@small $n:tt, $typenum:ty) => { Int<$n> };
    (@large $n:tt, $typenum:ty) => { Ratio<$typenum, consts::U1> };
}

numerators!(small: 1 U1 2 U2 3 U3 4 U4 5 U5 6 U6);
numerators! {
    large: 7 U7 8 U8 9 U9 10 U10 11 U11 12 U12 13 U13 14 U14 15 U15 16 U16 17 U17 18 U18 19 U19
    20 U20 21 U21 22 U22 23 U23 24 U24 25 U25 26 U26 27 U27 28 U28 29 U29 30 U30 31 U31 32 U32
    33 U33 34 U34 35 U35 36 U36 37 U37 38 U38 39 U39 40 U40 41 U41 42 U42 43 U43 44 U44 45 U45
    46 U46 47 U47 48 U48 49 U49 50 U50 51 U51 52 U52 53 U53 54 U54 55 U55 56 U56 57 U57 58 U58
    59 U59 60 U60 61 U61 62 U62 63 U63 64 U64
}

impl WriteDenominator for consts::U1 {
    type Under<K, const N: i32> = Pow<K, N>;
}

macro_rules! denominators {
    ($($d:literal $unsigned:ident)*) => {$(
        impl WriteDenominator for consts::$unsigned {
            type Under<K, const N: i32> = Pow<K, N, $d>;
        }
        #[diagnostic::do_not_recommend]
        impl<const N: i32> LiteralExponent for Literal<N, $d>
        where
            Numerator<N>: ReadNumerator<Typenum: Reduce<consts::$unsigned>>,
        {
            type Out = <<Numerator<N> as ReadNumerator>::Typenum as Reduce<consts::$unsigned>>::Out;
        }
    )*};
}

denominators! {
    2 U2 3 U3 4 U4 5 U5 6 U6 7 U7 8 U8 9 U9 10 U10 11 U11 12 U12 13 U13 14 U14 15 U15 16 U16
}

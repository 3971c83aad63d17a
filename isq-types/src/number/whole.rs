//! What an integer asks of a magnitude table: is it rational, is it whole, and does it fit?

use core::ops::{Add, Mul, Shr};

use typenum::{B0, B1, IsLess, Le, PInt, Prod, Shright, Sum, U0, U1, U10, UInt, Unsigned};

use super::primitive::Overflowing;
use crate::algebra::{Bool, Cons, Exponent, Log2, Nil, No, PrimeKey, Yes};
use crate::rules::refusal::{Fine, Outcome};

type And<A, B> = <A as Bool>::And<B>;

/// Sorts a magnitude by the form of its factors.
pub trait Form {
    /// Is it a product of primes with whole exponents?
    type IsRational: Bool;
    /// Is every exponent positive?
    type AllAbove: Bool;
}

/// Is the magnitude `L` a whole number?
pub type IsWhole<L> = And<<L as Form>::IsRational, <L as Form>::AllAbove>;

impl Form for Nil {
    type IsRational = Yes;
    type AllAbove = Yes;
}

impl<D, K: PrimeKey<Log: OfPrime>, E: Exponent<Den: IsOne>, T: Form> Form for Cons<D, K, E, T> {
    type IsRational = And<And<<K::Log as OfPrime>::Out, <E::Den as IsOne>::Out>, T::IsRational>;
    type AllAbove = And<E::IsPositive, T::AllAbove>;
}

/// Is this the logarithm of a prime, and not the blank that π has?
pub trait OfPrime {
    type Out: Bool;
}

impl<Whole, High, Low> OfPrime for Log2<Whole, High, Low> {
    type Out = Yes;
}

impl OfPrime for () {
    type Out = No;
}

/// Is this typenum unsigned, which is not zero, 1?
pub trait IsOne {
    type Out: Bool;
}

impl IsOne for U1 {
    type Out = Yes;
}

impl<U, A, B> IsOne for UInt<UInt<U, A>, B> {
    type Out = No;
}

/// The binary logarithm of a whole magnitude, digit by digit with no carry, which keeps the
/// numbers short and the compiler's recursion shallow.
pub trait Logarithm {
    type Whole;
    type High;
    type Low;
}

impl Logarithm for Nil {
    type Whole = U0;
    type High = U0;
    type Low = U0;
}

impl<D, K, E, T: Logarithm, N, Whole, High, Low> Logarithm for Cons<D, K, E, T>
where
    K: PrimeKey<Log = Log2<Whole, High, Low>>,
    E: Exponent<Num = PInt<N>>,
    N: Unsigned + typenum::NonZero,
    N: Mul<Whole, Output: Add<T::Whole>>,
    N: Mul<High, Output: Add<T::High>>,
    N: Mul<Low, Output: Add<T::Low>>,
{
    type Whole = Sum<Prod<N, Whole>, T::Whole>;
    type High = Sum<Prod<N, High>, T::High>;
    type Low = Sum<Prod<N, Low>, T::Low>;
}

/// Adds what this digit carries to the one above it.
pub trait CarryInto<Above> {
    type Out;
}

impl<N: Shr<U10, Output: Add<Above>>, Above> CarryInto<Above> for N {
    type Out = Sum<Shright<N, U10>, Above>;
}

type Carried<N, Above> = <N as CarryInto<Above>>::Out;
type FloorLog<L> =
    Carried<Carried<<L as Logarithm>::Low, <L as Logarithm>::High>, <L as Logarithm>::Whole>;

/// `Fine` if the integer type `I` holds this whole magnitude, else `Refusal`.
///
/// The logarithms are rounded down, so no factor that fits is refused. One that is too great by
/// less than a millionth for each of its prime factors may pass, and then overflows at run time.
pub trait FitsIn<I, Refusal> {
    type Out: Outcome;
}

impl<I, Refusal> FitsIn<I, Refusal> for Nil {
    type Out = Fine;
}

impl<D, K, E, T, I: Overflowing, Refusal> FitsIn<I, Refusal> for Cons<D, K, E, T>
where
    Self: Logarithm<Low: CarryInto<<Self as Logarithm>::High>>,
    Carried<<Self as Logarithm>::Low, <Self as Logarithm>::High>:
        CarryInto<<Self as Logarithm>::Whole, Out: IsLess<I::Bits, Output: Unless<Refusal>>>,
{
    type Out = <Le<FloorLog<Self>, I::Bits> as Unless<Refusal>>::Out;
}

/// `Refusal` unless this bit is set.
pub trait Unless<Refusal> {
    type Out: Outcome;
}

impl<Refusal> Unless<Refusal> for B1 {
    type Out = Fine;
}

impl<Refusal: Outcome> Unless<Refusal> for B0 {
    type Out = Refusal;
}

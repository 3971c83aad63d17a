//! The operations that points lack. No type meets the bounds of these impls: they are here for the
//! sentence that each bound carries.
//!
//! The subject of a bound is a part of the right operand. The compiler meets an operator before it
//! knows that operand, and would set aside an impl that had already failed.

use core::ops::{Add, Div, Mul};

use super::Point;
use super::refusal::{PointAsQuantity, ProductOfPoint, QuantityAsPoint, SumOfPoints};
use crate::quantity::{ConvertFrom, Divisor, Multiplier, Quantity};
use crate::rules::refusal::Allowed;

macro_rules! operators {
    ($([$($parameter:ident)*] $left:ty, $operator:ident $method:ident, $right:ty: $reason:ty;)*) => {$(
        #[doc(hidden)]
        impl<S, U, O, R, $($parameter),*> $operator<$right> for $left
        where
            $reason: Allowed,
        {
            type Output = Self;

            fn $method(self, _: $right) -> Self {
                self
            }
        }
    )*};
}

operators! {
    [T V P N] Point<S, U, O, R>, Add add, Point<T, V, P, N>: SumOfPoints<T>;
    [Right] Point<S, U, O, R>, Mul mul, Right: ProductOfPoint<Right, S>;
    [Right] Point<S, U, O, R>, Div div, Right: ProductOfPoint<Right, S>;
    [] f64, Mul mul, Point<S, U, O, R>: ProductOfPoint<R, S>;
}

/// Gives a type back.
pub trait Itself {
    type Out;
}

impl<T> Itself for T {
    type Out = T;
}

// The impl for numbers also matches, and fails. `Reason` is still open when the compiler weighs
// the two, so it picks this one and reports its bound.
macro_rules! operands {
    ($($operand:ident)*) => {$(
        impl<Reason: Allowed, S, U, O, R, T, V, N> $operand<T, V, N> for Point<S, U, O, R>
        where
            ProductOfPoint<N, S>: Itself<Out = Reason>,
        {
            type Output = Self;

            fn apply(self, _: N) -> Self {
                self
            }
        }
    )*};
}
operands!(Multiplier Divisor);

#[doc(hidden)]
impl<S, U, O, T, V, R> ConvertFrom<Point<S, U, O, R>> for Quantity<T, V, R>
where
    PointAsQuantity<S>: Allowed,
{
    fn convert_from(from: Point<S, U, O, R>) -> Self {
        Self::unchecked(from.value)
    }
}

#[doc(hidden)]
impl<S, U, T, V, P, R> ConvertFrom<Quantity<S, U, R>> for Point<T, V, P, R>
where
    QuantityAsPoint<S, P>: Allowed,
{
    fn convert_from(from: Quantity<S, U, R>) -> Self {
        Self::unchecked(from.value)
    }
}

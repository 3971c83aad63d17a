//! The operators that points lack. No type meets the bounds of these impls: they are here for the
//! sentence that each bound carries.
//!
//! The subject of a bound is a part of the right operand. The compiler meets an operator before it
//! knows that operand, and would set aside an impl that had already failed.

use core::cmp::Ordering;
use core::ops::{Add, Div, Mul};

use super::Point;
use super::refusal::{ComparedWithQuantity, ProductOfPoint, SumOfPoints};
use crate::quantity::Quantity;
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

#[doc(hidden)]
impl<S, U, O, R, T, V, N> PartialEq<Quantity<T, V, N>> for Point<S, U, O, R>
where
    ComparedWithQuantity<T, S>: Allowed,
{
    fn eq(&self, _: &Quantity<T, V, N>) -> bool {
        false
    }
}

#[doc(hidden)]
impl<S, U, O, R, T, V, N> PartialOrd<Quantity<T, V, N>> for Point<S, U, O, R>
where
    ComparedWithQuantity<T, S>: Allowed,
{
    fn partial_cmp(&self, _: &Quantity<T, V, N>) -> Option<Ordering> {
        None
    }
}

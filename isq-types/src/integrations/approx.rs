//! Approximate equality, with a quantity as the tolerance.
//!
//! The right operand is converted to the left one's unit, and origin, and the numbers are compared.

use crate::azimuth::{Azimuth, AzimuthNumber};
use crate::number::{Float, Rescale};
use crate::point::{MovesTo, Point};
use crate::quantity::{Quantity, QuantityIn};
use crate::rules::refusal::Allowed;
use crate::unit::Unit;
use crate::vector::Vector;

/// The number of a `Right` in the unit and from the origin of `Self`.
pub trait Beside<Right, R> {
    fn number(&self) -> &R;
    fn number_of(right: &Right) -> R;
}

impl<S, U, T, V, R: Clone + Rescale<V, U, Out: Allowed>> Beside<Quantity<T, V, R>, R>
    for Quantity<S, U, R>
{
    fn number(&self) -> &R {
        &self.value
    }

    fn number_of(right: &Quantity<T, V, R>) -> R {
        right.value.clone().rescale()
    }
}

impl<S, U: Unit, O, T, V, P, R: Clone> Beside<Point<T, V, P, R>, R> for Point<S, U, O, R>
where
    Point<T, V, P, R>: MovesTo<U::Kind, U, O, R>,
{
    fn number(&self) -> &R {
        &self.value
    }

    fn number_of(right: &Point<T, V, P, R>) -> R {
        right.clone().moved()
    }
}

macro_rules! for_numbers_with_a_unit {
    ($approx:ident: [$($parameter:ident)*] $left:ty, $right:ty) => {
        impl<U: Unit, R, $($parameter),*> $approx::AbsDiffEq<$right> for $left
        where
            Self: PartialEq<$right> + Beside<$right, R>,
            R: $approx::AbsDiffEq,
        {
            type Epsilon = QuantityIn<U, R::Epsilon>;

            fn default_epsilon() -> Self::Epsilon {
                Quantity::unchecked(R::default_epsilon())
            }

            fn abs_diff_eq(&self, right: &$right, epsilon: Self::Epsilon) -> bool {
                R::abs_diff_eq(self.number(), &Self::number_of(right), epsilon.value)
            }
        }

        /// `approx` gives `max_relative` the type of the tolerance. Its number is the ratio.
        impl<U: Unit, R, $($parameter),*> $approx::RelativeEq<$right> for $left
        where
            Self: PartialEq<$right> + Beside<$right, R>,
            R: $approx::RelativeEq,
        {
            relative_defaults!($approx, R, Quantity::unchecked);

            fn relative_eq(&self, right: &$right, epsilon: Self::Epsilon, ratio: Self::Epsilon) -> bool {
                R::relative_eq(self.number(), &Self::number_of(right), epsilon.value, ratio.value)
            }
        }

        impl<U: Unit, R, $($parameter),*> $approx::UlpsEq<$right> for $left
        where
            Self: PartialEq<$right> + Beside<$right, R>,
            R: $approx::UlpsEq,
        {
            fn default_max_ulps() -> u32 {
                R::default_max_ulps()
            }

            fn ulps_eq(&self, right: &$right, epsilon: Self::Epsilon, ulps: u32) -> bool {
                R::ulps_eq(self.number(), &Self::number_of(right), epsilon.value, ulps)
            }
        }
    };
}

macro_rules! relative_defaults {
    (approx, $number:ident, $wrap:path) => {
        relative_defaults!(approx_05, $number, $wrap);

        fn default_relative_epsilon() -> Self::Epsilon {
            $wrap($number::default_relative_epsilon())
        }
    };
    (approx_05, $number:ident, $wrap:path) => {
        fn default_max_relative() -> Self::Epsilon {
            $wrap($number::default_max_relative())
        }
    };
}

macro_rules! for_version {
    ($approx:ident) => {
        for_numbers_with_a_unit!($approx: [S T V] Quantity<S, U, R>, Quantity<T, V, R>);
        for_numbers_with_a_unit!($approx: [S O T V P] Point<S, U, O, R>, Point<T, V, P, R>);

        /// Measures the shortest angle between the two.
        impl<U: Unit, R, W> $approx::AbsDiffEq for Azimuth<U, R, W>
        where
            R: AzimuthNumber<Signed = R> + Float + $approx::AbsDiffEq,
        {
            type Epsilon = QuantityIn<U, R::Epsilon>;

            fn default_epsilon() -> Self::Epsilon {
                Quantity::unchecked(R::default_epsilon())
            }

            fn abs_diff_eq(&self, right: &Self, epsilon: Self::Epsilon) -> bool {
                let apart = R::shortest::<U, U>(self.value, right.value);
                R::abs_diff_eq(&apart, &R::ZERO, epsilon.value)
            }
        }

        impl<T: $approx::AbsDiffEq<Epsilon: Clone>, const N: usize> $approx::AbsDiffEq for Vector<T, N> {
            type Epsilon = T::Epsilon;

            fn default_epsilon() -> T::Epsilon {
                T::default_epsilon()
            }

            fn abs_diff_eq(&self, right: &Self, epsilon: T::Epsilon) -> bool {
                pairs(self, right).all(|(a, b)| T::abs_diff_eq(a, b, epsilon.clone()))
            }
        }

        impl<T: $approx::RelativeEq<Epsilon: Clone>, const N: usize> $approx::RelativeEq for Vector<T, N> {
            relative_defaults!($approx, T, core::convert::identity);

            fn relative_eq(&self, right: &Self, epsilon: T::Epsilon, ratio: T::Epsilon) -> bool {
                pairs(self, right).all(|(a, b)| T::relative_eq(a, b, epsilon.clone(), ratio.clone()))
            }
        }

        impl<T: $approx::UlpsEq<Epsilon: Clone>, const N: usize> $approx::UlpsEq for Vector<T, N> {
            fn default_max_ulps() -> u32 {
                T::default_max_ulps()
            }

            fn ulps_eq(&self, right: &Self, epsilon: T::Epsilon, ulps: u32) -> bool {
                pairs(self, right).all(|(a, b)| T::ulps_eq(a, b, epsilon.clone(), ulps))
            }
        }
    };
}

fn pairs<'a, T, const N: usize>(
    left: &'a Vector<T, N>,
    right: &'a Vector<T, N>,
) -> impl Iterator<Item = (&'a T, &'a T)> {
    left.0.iter().zip(&right.0)
}

#[cfg(feature = "approx")]
for_version!(approx);

// The version that nalgebra and glam implement.
#[cfg(feature = "approx-05")]
for_version!(approx_05);

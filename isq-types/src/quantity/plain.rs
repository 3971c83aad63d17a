//! Between dimensionless quantities and plain numbers.

use core::cmp::Ordering;
use core::ops::{Add, Sub};

use super::{ConvertFrom, Quantity};
use crate::number::Number;
use crate::spec::{Dimensionless, KindOf};
use crate::unit::One;

/// A plain number as a quantity.
type Plain<R> = Quantity<KindOf<Dimensionless>, One, R>;

impl<S, U, R: Number> ConvertFrom<Quantity<S, U, R>> for R
where
    Quantity<Dimensionless, One, R>: ConvertFrom<Quantity<S, U, R>>,
{
    #[inline(always)]
    fn convert_from(from: Quantity<S, U, R>) -> R {
        Quantity::<Dimensionless, One, R>::convert_from(from).value
    }
}

macro_rules! plain_sum {
    ($number:ident $operator:ident $method:ident) => {
        impl<S, U> $operator<$number> for Quantity<S, U, $number>
        where
            Self: $operator<Plain<$number>>,
        {
            type Output = <Self as $operator<Plain<$number>>>::Output;

            #[inline(always)]
            fn $method(self, number: $number) -> Self::Output {
                self.$method(Plain::unchecked(number))
            }
        }

        impl<S, U> $operator<Quantity<S, U, $number>> for $number
        where
            Plain<$number>: $operator<Quantity<S, U, $number>>,
        {
            type Output = <Plain<$number> as $operator<Quantity<S, U, $number>>>::Output;

            #[inline(always)]
            fn $method(self, quantity: Quantity<S, U, $number>) -> Self::Output {
                Plain::unchecked(self).$method(quantity)
            }
        }
    };
}

// Nothing here implements `PartialEq<Quantity> for f64`: a second impl on the number's side would
// break inference in users' unrelated code, such as `assert_eq!(x, text.parse()?)`.
macro_rules! plain_numbers {
    ($($number:ident)*) => {$(
        impl<S, U> From<Quantity<S, U, $number>> for $number
        where
            $number: ConvertFrom<Quantity<S, U, $number>>,
        {
            #[inline(always)]
            fn from(quantity: Quantity<S, U, $number>) -> Self {
                quantity.convert()
            }
        }

        impl<S, U> PartialEq<$number> for Quantity<S, U, $number>
        where
            Self: PartialEq<Plain<$number>>,
        {
            #[inline(always)]
            fn eq(&self, number: &$number) -> bool {
                *self == Plain::unchecked(*number)
            }
        }

        impl<S, U> PartialOrd<$number> for Quantity<S, U, $number>
        where
            Self: PartialOrd<Plain<$number>>,
        {
            #[inline(always)]
            fn partial_cmp(&self, number: &$number) -> Option<Ordering> {
                self.partial_cmp(&Plain::unchecked(*number))
            }
        }

        plain_sum!($number Add add);
        plain_sum!($number Sub sub);
    )*};
}
plain_numbers!(f32 f64 i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);

//! Products and quotients, which change the spec and the unit and convert nothing.

use core::ops::{Div, DivAssign, Mul, MulAssign, Neg};

use super::Quantity;
use crate::algebra::{Per, Times};
use crate::number::Number;
use crate::spec::{Dimensionless, KindOf, SpecOf};
use crate::unit::{One, SpellUnit};

macro_rules! products {
    ($($operator:ident $method:ident $assign:ident $assign_method:ident $product:ident;)*) => {$(
        impl<S, U, R: $operator<N>, T, V, N> $operator<Quantity<T, V, N>> for Quantity<S, U, R>
        where
            $product<S, T>: SpecOf,
            $product<U, V>: SpellUnit,
        {
            type Output = Quantity<
                <$product<S, T> as SpecOf>::Out,
                <$product<U, V> as SpellUnit>::Out,
                R::Output,
            >;

            #[inline(always)]
            fn $method(self, right: Quantity<T, V, N>) -> Self::Output {
                Quantity::unchecked(self.value.$method(right.value))
            }
        }

        impl<S, U, R: $operator<N, Output = R>, N: Number> $operator<N> for Quantity<S, U, R> {
            type Output = Self;

            #[inline(always)]
            fn $method(self, number: N) -> Self {
                Self::unchecked(self.value.$method(number))
            }
        }

        impl<S, U, R: $assign<N>, N: Number> $assign<N> for Quantity<S, U, R> {
            #[inline(always)]
            fn $assign_method(&mut self, number: N) {
                self.value.$assign_method(number);
            }
        }

        /// Scales by a dimensionless quantity.
        impl<S, U, R: $assign<N>, T, V, N> $assign<Quantity<T, V, N>> for Quantity<S, U, R>
        where
            N: super::ConvertFrom<Quantity<T, V, N>>,
        {
            #[inline(always)]
            fn $assign_method(&mut self, ratio: Quantity<T, V, N>) {
                self.value.$assign_method(ratio.convert());
            }
        }
    )*};
}

products! {
    Mul mul MulAssign mul_assign Times;
    Div div DivAssign div_assign Per;
}

impl<S, U, R: Neg<Output = R>> Neg for Quantity<S, U, R> {
    type Output = Self;

    #[inline(always)]
    fn neg(self) -> Self {
        Self::unchecked(-self.value)
    }
}

macro_rules! number_on_the_left {
    ($($number:ident)*) => {$(
        impl<S, U, R: Mul<$number, Output = R>> Mul<Quantity<S, U, R>> for $number {
            type Output = Quantity<S, U, R>;

            #[inline(always)]
            fn mul(self, quantity: Quantity<S, U, R>) -> Quantity<S, U, R> {
                Quantity::unchecked(quantity.value * self)
            }
        }

        impl<S, U> Div<Quantity<S, U, $number>> for $number
        where
            Per<KindOf<Dimensionless>, S>: SpecOf,
            Per<One, U>: SpellUnit,
        {
            type Output = Quantity<
                <Per<KindOf<Dimensionless>, S> as SpecOf>::Out,
                <Per<One, U> as SpellUnit>::Out,
                $number,
            >;

            #[inline(always)]
            fn div(self, quantity: Quantity<S, U, $number>) -> Self::Output {
                Quantity::unchecked(self / quantity.value)
            }
        }
    )*};
}
number_on_the_left!(f32 f64 i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);

//! The operators on borrowed quantities, as the primitive numbers have them.

use core::ops::{
    Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Rem, RemAssign, Sub, SubAssign,
};

use super::Quantity;

macro_rules! by_reference {
    ($($operator:ident $method:ident $assign:ident $assign_method:ident;)*) => {$(
        impl<S, U, R: Clone, Right> $operator<Right> for &Quantity<S, U, R>
        where
            Quantity<S, U, R>: $operator<Right>,
        {
            type Output = <Quantity<S, U, R> as $operator<Right>>::Output;

            #[inline(always)]
            fn $method(self, right: Right) -> Self::Output {
                Quantity::$method(self.clone(), right)
            }
        }

        impl<S, U, R, T, V, N: Clone> $assign<&Quantity<T, V, N>> for Quantity<S, U, R>
        where
            Self: $assign<Quantity<T, V, N>>,
        {
            #[inline(always)]
            fn $assign_method(&mut self, right: &Quantity<T, V, N>) {
                self.$assign_method(right.clone());
            }
        }
    )*};
}

by_reference! {
    Add add AddAssign add_assign;
    Sub sub SubAssign sub_assign;
    Mul mul MulAssign mul_assign;
    Div div DivAssign div_assign;
    Rem rem RemAssign rem_assign;
}

// `product` has those of `*` and `/`.
macro_rules! reference_on_the_right {
    ($($operator:ident $method:ident;)*) => {$(
        impl<S, U, R, T, V, N: Clone> $operator<&Quantity<T, V, N>> for Quantity<S, U, R>
        where
            Self: $operator<Quantity<T, V, N>>,
        {
            type Output = <Self as $operator<Quantity<T, V, N>>>::Output;

            #[inline(always)]
            fn $method(self, right: &Quantity<T, V, N>) -> Self::Output {
                self.$method(right.clone())
            }
        }
    )*};
}

reference_on_the_right! {
    Add add;
    Sub sub;
    Rem rem;
}

impl<S, U, R: Clone + Neg<Output = R>> Neg for &Quantity<S, U, R> {
    type Output = Quantity<S, U, R>;

    #[inline(always)]
    fn neg(self) -> Quantity<S, U, R> {
        -self.clone()
    }
}

macro_rules! number_times_reference {
    ($($number:ident)*) => {$(
        impl<S, U, R: Clone + Mul<$number, Output = R>> Mul<&Quantity<S, U, R>> for $number {
            type Output = Quantity<S, U, R>;

            #[inline(always)]
            fn mul(self, quantity: &Quantity<S, U, R>) -> Quantity<S, U, R> {
                Quantity::unchecked(quantity.value.clone() * self)
            }
        }
    )*};
}
number_times_reference!(f32 f64 i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);

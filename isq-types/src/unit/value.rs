//! Units as values, so that `2.0 * Metre` and `Kilometre / Hour` are expressions.

use core::marker::PhantomData;
use core::ops::{Div, Mul};

use super::{SpellUnit, Unit, WithoutOffset};
use crate::algebra::{Per, Pow, Times};
use crate::number::NumberOf;
use crate::quantity::{Quantity, QuantityIn};
use crate::spec::{Dimensionless, KindOf, SpecOf};

/// The unit `U` as a value of size zero. Each declared unit has a constant of this type under its
/// own name.
pub struct UnitValue<U>(PhantomData<fn() -> U>);

impl<U> UnitValue<U> {
    /// The value of the unit `U`, for generic code and for products: `UnitValue::<Pow<Metre, 2>>::new()`.
    #[must_use]
    #[inline(always)]
    pub const fn new() -> Self {
        Self(PhantomData)
    }

    /// `value` of this unit, for any number type: `Metre.of(2_u8)`.
    #[must_use]
    #[inline(always)]
    pub const fn of<R>(self, value: R) -> QuantityIn<U, R>
    where
        U: Unit + WithoutOffset,
        R: NumberOf<U::Kind>,
    {
        Quantity::unchecked(value)
    }

    /// A difference of `value` in this unit: `DegreeCelsius.delta(5.0)`.
    #[must_use]
    #[inline(always)]
    pub const fn delta<R>(self, value: R) -> QuantityIn<U, R>
    where
        U: Unit,
        R: NumberOf<U::Kind>,
    {
        Quantity::unchecked(value)
    }

    /// This unit to the power `N`: `Metre.pow::<2>()`.
    #[must_use]
    #[inline(always)]
    pub const fn pow<const N: i32>(self) -> UnitValue<<Pow<U, N> as SpellUnit>::Out>
    where
        Pow<U, N>: SpellUnit,
    {
        UnitValue::new()
    }
}

impl<U> Clone for UnitValue<U> {
    #[inline(always)]
    fn clone(&self) -> Self {
        *self
    }
}

impl<U> Copy for UnitValue<U> {}

impl<U> Default for UnitValue<U> {
    #[inline(always)]
    fn default() -> Self {
        Self::new()
    }
}

macro_rules! unit_operators {
    ($($operator:ident $method:ident $product:ident;)*) => {$(
        impl<U, V> $operator<UnitValue<V>> for UnitValue<U>
        where
            $product<U, V>: SpellUnit,
        {
            type Output = UnitValue<<$product<U, V> as SpellUnit>::Out>;

            #[inline(always)]
            fn $method(self, _: UnitValue<V>) -> Self::Output {
                UnitValue::new()
            }
        }
    )*};
}

unit_operators! {
    Mul mul Times;
    Div div Per;
}

// One float type and one integer type, so that an unsuffixed literal infers.
macro_rules! number_by_unit {
    ($($number:ident)*) => {$(
        impl<U: Unit + WithoutOffset> Mul<UnitValue<U>> for $number {
            type Output = QuantityIn<U, $number>;

            #[inline(always)]
            fn mul(self, _: UnitValue<U>) -> Self::Output {
                Quantity::unchecked(self)
            }
        }

        // Not by way of a quantity's `Div`, which asks for the number's: that cycle overflows the
        // compiler while a divisor's type is still unknown.
        impl<U: Unit> Div<UnitValue<U>> for $number
        where
            Per<KindOf<Dimensionless>, U::Kind>: SpecOf,
            Per<super::One, U>: SpellUnit,
        {
            type Output = Quantity<
                <Per<KindOf<Dimensionless>, U::Kind> as SpecOf>::Out,
                <Per<super::One, U> as SpellUnit>::Out,
                $number,
            >;

            #[inline(always)]
            fn div(self, _: UnitValue<U>) -> Self::Output {
                Quantity::unchecked(self)
            }
        }
    )*};
}
number_by_unit!(f64 i32);

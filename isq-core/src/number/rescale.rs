//! Takes a number from one unit to another.

use core::marker::PhantomData;

use super::Number;
use crate::magnitude::Magnitude;
use crate::rules::refusal::{Fine, Outcome};
use crate::unit::UnitData;

/// An exact factor known at compile time.
pub trait Factor {
    /// The factor.
    const VALUE: Magnitude;
}

/// The factor that takes a number in `U` to a number in `V`.
pub struct Between<U, V>(PhantomData<(U, V)>);

impl<U: UnitData, V: UnitData> Factor for Between<U, V> {
    const VALUE: Magnitude = U::MAGNITUDE.per(&V::MAGNITUDE);
}

/// Takes this number from `U` to `V`.
pub trait Rescale<U, V>: Number {
    /// `Fine`, or the reason why this type cannot.
    type Out: Outcome;

    /// The number in `V`.
    fn rescale(self) -> Self;
}

impl<R: Number, U: UnitData, V: UnitData> Rescale<U, V> for R {
    type Out = Fine;

    #[inline(always)]
    fn rescale(self) -> Self {
        self.scale::<Between<U, V>>()
    }
}

/// Takes the operands of a sum, in `U` and `V`, to one unit.
pub trait Align<U, V>: Number {
    /// That unit.
    type Unit;
    /// `Fine`, or the reason why this type cannot.
    type Out: Outcome;

    /// The left operand in that unit.
    fn left(self) -> Self;
    /// The right operand in that unit.
    fn right(self) -> Self;
}

impl<R: Number, U: UnitData, V: UnitData> Align<U, V> for R {
    type Unit = U;
    type Out = Fine;

    #[inline(always)]
    fn left(self) -> Self {
        self
    }

    #[inline(always)]
    fn right(self) -> Self {
        self.scale::<Between<V, U>>()
    }
}

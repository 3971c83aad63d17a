//! Bounds for code that takes any quantity of some spec.

use super::Quantity;
use crate::rules::refusal::{Allowed, Then};
use crate::rules::{KeepsUnit, Permits, Relate, level};
use crate::unit::Unit;

/// Any quantity that is implicitly an `S`, in any unit, whose number becomes an `R` without loss.
pub trait QuantityOf<S, R = f64> {
    /// Its unit.
    type Unit: Unit;

    /// This quantity as an `S`, in the same unit.
    fn upcast(self) -> Quantity<S, Self::Unit, R>;
}

impl<T, U: Unit + KeepsUnit<S>, N: Into<R>, S, R> QuantityOf<S, R> for Quantity<T, U, N>
where
    T: Relate<S, Verdict: Permits<level::Implicit, T, S>>,
    Then<<T::Verdict as Permits<level::Implicit, T, S>>::Out, <U as KeepsUnit<S>>::Out>: Allowed,
{
    type Unit = U;

    #[inline(always)]
    fn upcast(self) -> Quantity<S, U, R> {
        Quantity::unchecked(self.value.into())
    }
}

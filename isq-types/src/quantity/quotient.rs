//! Integer division that keeps its precision, by changing the unit before it rounds.

use core::ops::Div;

use super::{HasFactorTo, Quantity};
use crate::magnitude::Rounding;
use crate::number::{Fixed, Integer, Number, Rounded};
use crate::unit::UnitValue;

impl<S, U, R: Integer> Quantity<S, U, R> {
    /// `self / divisor` in `unit`, rounded once: 1500 mAh over 2000 mA is 45 min, where `/` gives 0 h.
    ///
    /// It is `None` if `divisor` is zero or the result does not fit, or if twice `self` times the
    /// factor is beyond `u128`.
    #[must_use]
    #[inline]
    pub fn checked_div_to<T, V, P, W, X>(
        self,
        divisor: Quantity<T, V, R>,
        _unit: UnitValue<X>,
        rounding: Rounding,
    ) -> Option<Quantity<P, X, R>>
    where
        Self: Div<Quantity<T, V, R>, Output = Quantity<P, W, R>>,
        Quantity<P, W, R>: HasFactorTo<X>,
    {
        let ((above_negative, above), (below_negative, below)) =
            (self.value.split(), divisor.value.split());
        let negative = above_negative != below_negative;
        // Rounding a dividend to a whole number, and then its quotient the same way, rounds once.
        let scaled = |size: u128, way| {
            size.scale(Rounded(
                Fixed::<<Quantity<P, W, R> as HasFactorTo<X>>::Factor>::NEW,
                way,
            ))
        };
        let size = match (rounding, negative) {
            _ if below == 0 => return None,
            (Rounding::Nearest, _) => {
                (scaled(above.checked_mul(2)?, Rounding::Floor)? / below).div_ceil(2)
            }
            (Rounding::Ceiling, false) | (Rounding::Floor, true) => {
                scaled(above, Rounding::Ceiling)?.div_ceil(below)
            }
            _ => scaled(above, Rounding::Floor)? / below,
        };
        R::join(negative, size).map(Quantity::unchecked)
    }
}

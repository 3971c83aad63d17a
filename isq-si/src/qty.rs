//! The quantity literal, with the symbols of this crate.

/// A quantity written as it is printed: a number, then its units.
///
/// ```
/// use isq_si::prelude::*;
///
/// let t = 3.0;
/// assert_eq!(qty!(9.81 m/s^2), 9.81 * Metre / Second / Second);
/// assert_eq!(qty!(t min), 180.0 * Second);
/// assert_eq!(qty!((t + 1.0) J/(kg K)), 4.0 * JoulePerKilogramKelvin);
/// ```
///
/// The number is a literal, a variable, a field or an expression in parentheses, of any number
/// type. A unit is a symbol from the `symbols` module, or else any unit value in scope, such as
/// `Kilometre` or one of your own. Units are joined by a space, `*` or `/`, and raised by `^2`,
/// `^-1` or `^(1/2)`. The macro works in constants.
#[macro_export]
macro_rules! qty {
    ($($quantity:tt)*) => {
        $crate::__private::qty! { $crate [use $crate::__private::symbols::*;] $($quantity)* }
    };
}

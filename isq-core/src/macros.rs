//! The fronts of the procedural macros. They hand over `$crate`, so that generated code finds this
//! crate under any name, and through a crate that re-exports it.

/// Declares a system of quantities and units.
#[macro_export]
macro_rules! define_system {
    ($($declaration:tt)*) => {
        $crate::__private::define_system! { $crate { $($declaration)* } }
    };
}

/// A quantity written as it is printed: a number, then the units that are in scope.
///
/// ```
/// isq_core::define_system! {
///     system Walk;
///     quantities { #[dimension = "L"] Length, #[dimension = "T"] Time }
///     units { Pace("pace"): Length, Beat("beat"): Time }
/// }
///
/// assert_eq!(isq_core::qty!(3.0 Pace / Beat^2), 3.0 * Pace / Beat / Beat);
/// ```
///
/// The `qty!` of `isq-si` also knows the symbols of the SI.
#[macro_export]
macro_rules! qty {
    ($($quantity:tt)*) => {
        $crate::__private::qty! { $crate [] $($quantity)* }
    };
}

//! The functions of a pure number, which take a dimensionless quantity with its factor applied.

use crate::number::Float;
use crate::quantity::{ConvertFrom, Quantity};

macro_rules! functions {
    ($($(#[$doc:meta])* $method:ident $function:ident;)*) => {$(
        $(#[$doc])*
        #[must_use]
        #[inline(always)]
        pub fn $method(self) -> R
        where
            R: Float + ConvertFrom<Self>,
        {
            R::$function(self.convert())
        }
    )*};
}

impl<S, U, R> Quantity<S, U, R> {
    functions! {
        /// e to the power of this dimensionless quantity.
        exp exponential;
        /// 2 to the power of this dimensionless quantity.
        exp2 exponential_2;
        /// `exp(self) - 1` of a dimensionless quantity, accurate near zero.
        exp_m1 exponential_minus_1;
        /// The natural logarithm of a dimensionless quantity.
        ln logarithm;
        /// The binary logarithm of a dimensionless quantity.
        log2 logarithm_2;
        /// The decimal logarithm of a dimensionless quantity.
        log10 logarithm_10;
        /// `ln(1 + self)` of a dimensionless quantity, accurate near zero.
        ln_1p logarithm_1_plus;
        /// The hyperbolic sine of a dimensionless quantity.
        sinh hyperbolic_sine;
        /// The hyperbolic cosine of a dimensionless quantity.
        cosh hyperbolic_cosine;
        /// The hyperbolic tangent of a dimensionless quantity.
        tanh hyperbolic_tangent;
    }

    /// A dimensionless quantity to a power that is known only at run time.
    #[must_use]
    #[inline(always)]
    pub fn powf(self, exponent: R) -> R
    where
        R: Float + ConvertFrom<Self>,
    {
        R::power(self.convert(), exponent)
    }
}

/// The float `R` itself, or a dimensionless quantity that holds one.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is neither a float nor a dimensionless quantity"
)]
pub trait PlainNumber<R> {
    #[doc(hidden)]
    fn plain(self) -> R;
}

impl<R: Float> PlainNumber<R> for R {
    #[inline(always)]
    fn plain(self) -> R {
        self
    }
}

impl<S, U, R: ConvertFrom<Self>> PlainNumber<R> for Quantity<S, U, R> {
    #[inline(always)]
    fn plain(self) -> R {
        self.convert()
    }
}

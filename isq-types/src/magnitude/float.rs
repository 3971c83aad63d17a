//! Magnitudes as correctly rounded floats, and the one operation that converts a float.

use super::wide::Wide;
use super::{Magnitude, Power, ratio_of};

/// The leading bits of a magnitude: enough to round it to any float type.
#[derive(Clone, Copy)]
struct Leading {
    /// The top bit is set. So is the lowest, if any bit beyond it is.
    bits: u64,
    /// The base-2 exponent of the top bit.
    exponent: i32,
}

impl Leading {
    const fn of(magnitude: &Magnitude) -> Self {
        // Powers of two only move the exponent, which lets 10^±27 take the short way.
        let (twos, odd) = match magnitude.factors() {
            [
                Power {
                    base: 2,
                    numerator,
                    denominator: 1,
                },
                rest @ ..,
            ] => (*numerator, rest),
            all => (0, all),
        };
        match ratio_of(odd) {
            Some((numerator, denominator)) if (numerator | denominator) >> 64 == 0 => {
                let shift = numerator.leading_zeros();
                let (quotient, remainder) = (
                    (numerator << shift) / denominator,
                    (numerator << shift) % denominator,
                );
                let zeros = quotient.leading_zeros();
                let inexact = remainder != 0 || (quotient << zeros) as u64 != 0;
                Self {
                    bits: (quotient << zeros >> 64) as u64 | inexact as u64,
                    exponent: twos + 127 - (zeros + shift) as i32,
                }
            }
            // Every number that 64 bits hold exactly, and so every tie, went the short way.
            _ => {
                let (bits, exponent) = Wide::of(magnitude).leading_bits();
                Self {
                    bits: bits | 1,
                    exponent,
                }
            }
        }
    }

    /// The encoding of the nearest float, ties to even, in a format with `precision` significant
    /// bits whose normal exponents run from `1 - max_exponent` to `max_exponent`.
    const fn encode(self, precision: u32, max_exponent: i32) -> u64 {
        if self.exponent > max_exponent {
            return (2 * max_exponent as u64 + 1) << (precision - 1);
        }
        let above_least = self.exponent - (1 - max_exponent);
        let (field, lost) = if above_least < 0 {
            (0, above_least.unsigned_abs())
        } else {
            (above_least as u64, 0)
        };
        if lost > precision {
            return 0;
        }
        let dropped = 64 - precision + lost;
        let kept = (self.bits as u128 >> dropped) as u64;
        let rest = self.bits << (64 - dropped);
        let up = rest > 1 << 63 || (rest == 1 << 63 && kept & 1 == 1);
        // The hidden bit, and any carry out of the rounding, add themselves to the exponent field.
        (field << (precision - 1)) + kept + up as u64
    }
}

impl Magnitude {
    /// Whether this is above 1.
    #[must_use]
    pub const fn exceeds_one(&self) -> bool {
        !self.is_one() && Leading::of(self).exponent >= 0
    }
}

/// How to multiply a float by a magnitude.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum FloatFactor<F> {
    /// The factor is 1.
    Identity,
    /// The factor is the reciprocal of this whole number, which the type holds exactly.
    Divide(F),
    /// The factor, correctly rounded.
    Multiply(F),
    /// The factor is beyond the normal range: two powers of two, then the rest of it.
    Steps(F, F, F),
}

macro_rules! float_kernels {
    ($($float:ident $bits:ident $to_float:ident,)*) => {$(
        impl Magnitude {
            #[doc = concat!("The nearest `", stringify!($float), "`, which may be zero or infinite.")]
            #[must_use]
            pub const fn $to_float(&self) -> $float {
                FloatFactor::<$float>::round(Leading::of(self))
            }
        }

        impl FloatFactor<$float> {
            const MAX_EXPONENT: i32 = $float::MAX_EXP - 1;

            /// Plans the multiplication by `factor`.
            #[must_use]
            pub const fn new(factor: &Magnitude) -> Self {
                if factor.is_one() {
                    return Self::Identity;
                }
                if is_reciprocal_of_whole(factor) {
                    let divisor = Leading::of(&factor.recip());
                    if divisor.bits << $float::MANTISSA_DIGITS == 0
                        && divisor.exponent <= Self::MAX_EXPONENT
                    {
                        return Self::Divide(Self::round(divisor));
                    }
                }
                let leading = Leading::of(factor);
                let rounded = Self::round(leading);
                if rounded.is_normal() {
                    return Self::Multiply(rounded);
                }
                // The powers of two are exact unless the result is out of range anyway.
                let limit = Self::MAX_EXPONENT - 1;
                let last = clamp(leading.exponent, limit);
                let second = clamp(leading.exponent - last, limit);
                let first = clamp(leading.exponent - last - second, limit);
                Self::Steps(
                    Self::round(Leading { bits: 1 << 63, exponent: first }),
                    Self::round(Leading { bits: 1 << 63, exponent: second }),
                    Self::round(Leading { bits: leading.bits, exponent: last }),
                )
            }

            const fn round(leading: Leading) -> $float {
                $float::from_bits(leading.encode($float::MANTISSA_DIGITS, Self::MAX_EXPONENT) as $bits)
            }

            /// The divisor or the multiplier, where there is just one.
            pub(crate) const fn operand(self) -> $float {
                match self {
                    Self::Divide(operand) | Self::Multiply(operand) => operand,
                    Self::Identity | Self::Steps(..) => 1.0,
                }
            }

            /// `value` times the factor.
            #[inline(always)]
            #[must_use]
            pub const fn apply(self, value: $float) -> $float {
                match self {
                    Self::Identity => value,
                    Self::Divide(divisor) => value / divisor,
                    Self::Multiply(factor) => value * factor,
                    Self::Steps(first, second, last) => value * first * second * last,
                }
            }
        }
    )*};
}

float_kernels! {
    f32 u32 to_f32,
    f64 u64 to_f64,
}

const fn is_reciprocal_of_whole(magnitude: &Magnitude) -> bool {
    let mut powers = magnitude.factors();
    while let [power, rest @ ..] = powers {
        if power.prime().is_none() || power.denominator != 1 || power.numerator > 0 {
            return false;
        }
        powers = rest;
    }
    true
}

const fn clamp(exponent: i32, limit: i32) -> i32 {
    if exponent > limit {
        limit
    } else if exponent < -limit {
        -limit
    } else {
        exponent
    }
}

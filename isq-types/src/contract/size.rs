//! The size of a unit, compactly. A [`Magnitude`] is built only where a [`Scale`] will not do.

use super::NamedUnit;
use super::list::{List, Listed, entries};
use super::spelling::PI;
use crate::algebra::{Cons, Exponent, Nil};
use crate::magnitude::{Fraction, Magnitude};

/// The number `above / below * 10^tens`, not in lowest terms. Most units have such a size.
#[derive(Clone, Copy)]
pub struct Scale {
    pub(crate) above: u64,
    pub(crate) below: u64,
    pub(crate) tens: i32,
}

impl Scale {
    pub(crate) const ONE: Self = Self::whole(1);

    /// Stands for a size that has no such form. Every product with it is itself.
    pub(crate) const NONE: Self = Self {
        above: 0,
        below: 0,
        tens: 0,
    };

    pub(crate) const fn whole(above: u64) -> Self {
        Self {
            above,
            below: 1,
            tens: 0,
        }
    }

    #[inline]
    pub(crate) const fn exists(self) -> bool {
        self.above != 0
    }

    #[inline]
    pub(crate) const fn times(self, other: Self) -> Self {
        match (
            self.above.checked_mul(other.above),
            self.below.checked_mul(other.below),
        ) {
            (Some(above), Some(below)) => Self {
                above,
                below,
                tens: self.tens + other.tens,
            },
            _ => Self::NONE,
        }
    }

    #[inline]
    pub(crate) const fn recip(self) -> Self {
        Self {
            above: self.below,
            below: self.above,
            tens: -self.tens,
        }
    }

    pub(crate) const fn pow(self, exponent: Fraction) -> Self {
        let base = if exponent.numerator < 0 {
            self.recip()
        } else {
            self
        };
        let count = exponent.numerator.unsigned_abs() as u32;
        match (base.above.checked_pow(count), base.below.checked_pow(count)) {
            (Some(above), Some(below)) if exponent.denominator == 1 => Self {
                above,
                below,
                tens: base.tens * count as i32,
            },
            _ => Self::NONE,
        }
    }

    /// The size that is this list of primes. Each 5 takes a 2 with it into the power of ten.
    const fn of_primes(mut primes: List<u64>) -> Self {
        let (mut scale, mut twos) = (Self::ONE, 0);
        while let Some(node) = primes {
            match (node.key, node.exponent.denominator) {
                (PI, _) | (_, 2..) => return Self::NONE,
                (2, _) => twos = node.exponent.numerator,
                (5, _) => scale.tens = node.exponent.numerator as i32,
                (prime, _) => scale = scale.times(Self::whole(prime).pow(node.exponent)),
            }
            primes = node.rest;
        }
        scale.times(Self::whole(2).pow(Fraction::whole(twos - scale.tens as i16)))
    }

    /// The same for a magnitude, in which more may have cancelled than in a product of scales.
    pub(crate) fn of_magnitude(magnitude: &Magnitude) -> Self {
        let is_five = |power: &&crate::magnitude::Power| power.prime() == Some(5);
        let tens = magnitude
            .factors()
            .iter()
            .find(is_five)
            .map_or(0, |power| power.exponent().0);
        let rest = times_power_of_ten(magnitude, -tens).and_then(|rest| rest.to_ratio());
        match rest.map(|(above, below)| (above.try_into(), below.try_into())) {
            Some((Ok(above), Ok(below))) => Self { above, below, tens },
            _ => Self::NONE,
        }
    }
}

/// The size of a stem or of a prefix.
#[derive(Clone, Copy)]
pub struct Size {
    pub(crate) primes: List<u64>,
    pub(crate) scale: Scale,
}

/// The primes below this are found by trial.
const SMALL_PRIMES: u64 = 128;

impl Size {
    /// The same without its list of primes, if trial finds those in the scale. That leaves
    /// most of the lists out of a program.
    const fn lean(self) -> Self {
        let (mut primes, mut large) = (self.primes, [0, 0]);
        while let Some(node) = primes {
            if node.key >= SMALL_PRIMES {
                let exponent = node.exponent.numerator;
                large[(exponent < 0) as usize] += exponent.abs();
            }
            primes = node.rest;
        }
        match large {
            [0 | 1, 0 | 1] if self.scale.exists() => Self {
                primes: None,
                ..self
            },
            _ => self,
        }
    }

    /// `magnitude` times this size to a power.
    pub(crate) fn multiply(&self, mut magnitude: Magnitude, power: Fraction) -> Option<Magnitude> {
        let mut include = |prime, exponent: Fraction| {
            if exponent != Fraction::ZERO {
                magnitude = times_number(&magnitude, prime, exponent.times(power)?)?;
            }
            Some(())
        };
        if self.primes.is_some() {
            entries(self.primes).try_for_each(|(prime, exponent)| include(prime, exponent))?;
            return Some(magnitude);
        }
        let Scale { above, below, tens } = self.scale;
        let mut terms = [(above, 1), (below, -1)];
        for prime in 2..SMALL_PRIMES {
            let mut exponent = if matches!(prime, 2 | 5) { tens } else { 0 };
            for (term, sign) in &mut terms {
                while term.is_multiple_of(prime) {
                    (*term, exponent) = (*term / prime, exponent + *sign);
                }
            }
            include(prime, Fraction::new(exponent.into(), 1)?)?;
            if prime >= 5 && matches!(terms, [(1, _), (1, _)]) {
                break;
            }
        }
        for (prime, sign) in terms {
            include(
                prime,
                Fraction::whole(if prime > 1 { sign as i16 } else { 0 }),
            )?;
        }
        Some(magnitude)
    }
}

/// A type-level magnitude.
pub trait Sizing {
    /// Its value.
    const SIZE: Size;
}

impl<T: Listed<u64>> Sizing for T {
    const SIZE: Size = Size {
        primes: T::LIST,
        scale: Scale::of_primes(T::LIST),
    }
    .lean();
}

/// A table of named units. It gives constants what `DynUnit::scale`, which is not `const`, gives values.
pub trait Scaled {
    /// The size of their product.
    const SCALE: Scale;
}

impl Scaled for Nil {
    const SCALE: Scale = Scale::ONE;
}

impl<D, N: NamedUnit<Magnitude: Sizing>, E: Exponent, T: Scaled> Scaled for Cons<D, N, E, T> {
    const SCALE: Scale = (N::Magnitude::SIZE.scale)
        .pow(Fraction::declared(E::NUM, E::DEN))
        .times(T::SCALE);
}

/// `magnitude` times a power of `number`, which is [`PI`] or at least 2.
///
/// A number from text need not be prime. It may then fail to cancel, which costs only time.
pub(crate) fn times_number(
    magnitude: &Magnitude,
    number: u64,
    exponent: Fraction,
) -> Option<Magnitude> {
    let base = match number {
        0 | PI => Magnitude::PI,
        _ => Magnitude::prime(number),
    };
    magnitude
        .checked_times(&base.checked_pow(exponent.numerator.into(), exponent.denominator.into())?)
}

pub(crate) fn times_power_of_ten(magnitude: &Magnitude, tens: i32) -> Option<Magnitude> {
    let ten = const { Magnitude::prime(2).times(&Magnitude::prime(5)) };
    magnitude.checked_times(&ten.checked_pow(tens, 1)?)
}

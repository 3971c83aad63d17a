//! The size of a unit, compactly. A [`Magnitude`] is built only where a [`Scale`] will not do.

use super::NamedUnit;
use super::list::{Keyed, List, Listed, Node, entries};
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

    /// The product of the small primes in a list. Each 5 takes a 2 with it into the power of ten.
    const fn of_small_primes(mut primes: List<u64>) -> Self {
        let (mut scale, mut twos) = (Self::ONE, 0);
        while let Some(node) = primes {
            match node.key {
                prime if !is_small(prime, node.exponent) => {}
                2 => twos = node.exponent.numerator,
                5 => scale.tens = node.exponent.numerator as i32,
                prime => scale = scale.times(Self::whole(prime).pow(node.exponent)),
            }
            primes = node.rest;
        }
        scale.times(Self::whole(2).pow(Fraction::whole(twos - scale.tens as i16)))
    }

    #[inline(never)]
    const fn of_primes(mut primes: List<u64>) -> Self {
        let mut scale = Self::ONE;
        while let Some(node) = primes {
            scale = scale.times(Self::of_power(node.key, node.exponent));
            primes = node.rest;
        }
        scale
    }

    /// The power of a whole number, or of [`PI`].
    pub(crate) const fn of_power(number: u64, exponent: Fraction) -> Self {
        match number {
            PI => Self::NONE,
            _ => Self::whole(number).pow(exponent),
        }
    }

    /// That of a magnitude, in which more may have cancelled than in a product of scales.
    pub(crate) fn of_magnitude(mut magnitude: Magnitude) -> Self {
        let is_five = |power: &&crate::magnitude::Power| power.prime() == Some(5);
        let tens = magnitude
            .factors()
            .iter()
            .find(is_five)
            .map_or(0, |power| power.exponent().0);
        let rest = include_tens(&mut magnitude, -tens).and_then(|()| magnitude.to_ratio());
        match rest.map(|(above, below)| (above.try_into(), below.try_into())) {
            Some((Ok(above), Ok(below))) => Self { above, below, tens },
            _ => Self::NONE,
        }
    }
}

/// The size of a stem or of a prefix: `small` times the powers in `rest`.
///
/// Few units have any such powers, and those share them, which leaves most lists out of a program.
#[derive(Clone, Copy)]
pub struct Size {
    /// Made of small primes, which trial finds again.
    pub(crate) small: Scale,
    /// π, roots and large primes; or all of it, where `small` could not hold the others.
    pub rest: List<u64>,
}

/// `isq-macros` has the same bound.
const SMALL_PRIMES: u64 = 128;

const fn is_small(prime: u64, exponent: Fraction) -> bool {
    prime != PI && prime < SMALL_PRIMES && exponent.denominator == 1
}

impl Size {
    #[inline]
    pub(crate) const fn scale(self) -> Scale {
        match self.rest {
            None => self.small,
            Some(_) => self.small.times(Scale::of_primes(self.rest)),
        }
    }

    /// Multiplies `magnitude` by this size to a power, if it can hold that.
    pub(crate) fn multiply(&self, magnitude: &mut Magnitude, power: Fraction) -> Option<()> {
        for (prime, exponent) in entries(self.rest) {
            include(magnitude, prime, exponent.times(power)?)?;
        }
        let Scale {
            mut above,
            mut below,
            tens,
        } = self.small;
        for prime in 2..SMALL_PRIMES {
            let mut exponent = if matches!(prime, 2 | 5) { tens } else { 0 };
            for (term, sign) in [(&mut above, 1), (&mut below, -1)] {
                while term.is_multiple_of(prime) {
                    (*term, exponent) = (*term / prime, exponent + sign);
                }
            }
            if exponent != 0 {
                include(
                    magnitude,
                    prime,
                    Fraction::new(exponent.into(), 1)?.times(power)?,
                )?;
            }
            if prime >= 5 && (above, below) == (1, 1) {
                break;
            }
        }
        Some(())
    }
}

/// A type-level magnitude.
pub trait Sizing: Listed<u64> {
    /// Its factors other than small primes.
    const LARGE: List<u64>;
    /// Its value.
    const SIZE: Size = match Scale::of_small_primes(Self::LIST) {
        small if small.exists() => Size {
            small,
            rest: Self::LARGE,
        },
        _ => Size {
            small: Scale::ONE,
            rest: Self::LIST,
        },
    };
}

impl Sizing for Nil {
    const LARGE: List<u64> = None;
}

impl<D, P: Keyed<u64>, E: Exponent, T: Sizing> Sizing for Cons<D, P, E, T> {
    const LARGE: List<u64> = match is_small(P::KEY, Fraction::declared(E::NUM, E::DEN)) {
        true => T::LARGE,
        false => Some(&Node::new(P::KEY, E::NUM as i16, E::DEN as u16, T::LARGE)),
    };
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
    const SCALE: Scale = (N::Magnitude::SIZE.scale())
        .pow(Fraction::declared(E::NUM, E::DEN))
        .times(T::SCALE);
}

/// Multiplies `magnitude` by a power of `number`, which is [`PI`] or at least 2, if it can hold that.
///
/// A number from text need not be prime. It may then fail to cancel, which costs only time.
pub(crate) fn include(magnitude: &mut Magnitude, number: u64, exponent: Fraction) -> Option<()> {
    let base = (number > PI).then_some(number);
    magnitude.include(base, exponent.numerator.into(), exponent.denominator.into())
}

/// The same for a power of ten.
pub(crate) fn include_tens(magnitude: &mut Magnitude, tens: i32) -> Option<()> {
    magnitude.include(Some(2), tens, 1)?;
    magnitude.include(Some(5), tens, 1)
}

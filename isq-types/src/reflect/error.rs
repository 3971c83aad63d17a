//! The error of parsing and of checked arithmetic. It needs no allocator.

use core::fmt::{self, Display, Write};
use core::ops::Range;

use super::notation::written;
use super::snippet::Snippet;
use super::{DynSpec, Verdict};

/// The sort of a [`QuantityError`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The text is not a number followed by a unit.
    Malformed,
    /// The text could mean two things.
    Ambiguous,
    /// No unit has this symbol or name.
    UnknownUnit,
    /// A plain number stands where a unit is needed.
    MissingUnit,
    /// The dimensions differ.
    DifferentDimensions,
    /// The dimensions agree, but the kinds differ.
    DifferentKinds,
    /// The conversion exists, but is not implicit.
    NotImplicit,
    /// No factor is declared between two units.
    NoFactor,
    /// A point is measured from an unrelated origin, or from none.
    UnrelatedOrigins,
    /// The number type cannot hold the value.
    OutOfRange,
    /// An integer would have a fraction.
    NotWhole,
    /// The text or the unit is past a limit on its size.
    Limit,
}

/// In a message, `{0}` is the text at fault, and `{1}` and `{2}` are what it is said about.
macro_rules! causes {
    ($($cause:ident $kind:ident $message:literal)*) => {
        /// Why an operation failed.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Cause {
            $($cause),*
        }

        const _: () = assert!($($message.len() < 256)&&*);

        impl Cause {
            const fn kind(self) -> ErrorKind {
                match self {
                    $(Self::$cause => ErrorKind::$kind),*
                }
            }

            /// The messages are one string, which spares a program a pointer for each.
            fn message(self) -> &'static str {
                const LENGTHS: &[u8] = &[$($message.len() as u8),*];
                let earlier = LENGTHS.iter().take(self as usize);
                let start: usize = earlier.map(|&length| usize::from(length)).sum();
                let end = start + usize::from(LENGTHS[self as usize]);
                concat!($($message),*).get(start..end).unwrap_or_default()
            }
        }
    };
}

causes! {
    Empty Malformed "the text is empty"
    ExpectedNumber Malformed "expected a number, and found {0}"
    ExpectedUnit Malformed "expected a unit, and found {0}"
    ExpectedExponent Malformed "expected an exponent such as `2`, `-1` or `(1/2)`, and found {0}"
    Unexpected Malformed "unexpected {0}"
    Unclosed Malformed "this {0} is never closed"
    SecondNumber Malformed "a second number, {0}: write one number and one unit, or give each number its unit, as in `5 ft 3 in`"
    BracketedNumber Malformed "{0} is a second number, in parentheses: write an uncertainty just after the digits, and `×` before a factor"
    PartOfOtherKind Malformed "{0} does not measure what the unit before it does: the parts of a value are of one kind, as in `5 ft 3 in`"
    PartOutOfOrder Malformed "{0} is not smaller than the unit before it: write the parts of a value from the largest down"
    FractionBeforePart Malformed "{0} is not whole: only the last part of a value may have a fraction"
    BadFactor Malformed "{0} cannot be a factor of a unit: write a whole number from 1 to 10^19"
    BadNumber Malformed "{0} is not a number of the type that is asked for"
    Uncertain Malformed "{0} has an uncertainty, which `{1}` cannot hold: read it as a `Measured`, or leave the uncertainty out"
    BadUncertainty Malformed "the uncertainty {0} is negative: write only its size"
    LateUncertainty Malformed "{0} begins an uncertainty after the unit: write it before, as in `(9.81 ± 0.02) m`"
    RelativeUncertainty Ambiguous "{0} could make the uncertainty a relative one, or be a part of the unit: write the uncertainty in the unit of the value, as in `(100 ± 5) Ω`"
    SharedPower Ambiguous "the power of ten in {0} could be that of the value too, or only of the uncertainty: write `(1.2 ± 0.1) × 10³`"
    PartCount Malformed "{0} does not have {1} parts, as in `(1, 2)`"
    Comma Ambiguous "the comma in {0} could mark decimals or thousands: write a point for decimals, and a space or nothing between thousands"
    Apostrophe Ambiguous "the apostrophe in {0} could be within the number or be a unit: write the number without it, or a space after the unit"
    RaisedPoint Ambiguous "the raised point in {0} could mark decimals or a product: write a point on the line for decimals, and `×` for a product"
    StarredTen Ambiguous "{0} could be a power of ten or a product: write `^` for a power, and `×` for a product"
    TwoFactors Ambiguous "{0} multiplies two numbers: write their product, or `^` for a power"
    FactorAfterUnit Ambiguous "{0} could be a factor or an exponent: write `×` before a factor, and `^` before an exponent"
    OpenRoot Ambiguous "{0} could be a part of the exponent or a divisor: write a root as `^(1/2)`, and a divisor in parentheses"
    PairOfValues Ambiguous "{0} could be a fraction or two values: write one value, with a decimal point if it is a fraction"
    LetterAfterDegree Ambiguous "{0} after an angle could be a point of the compass or a unit: leave it out, or write `·` before a unit"
    OpenDenominator Ambiguous "{0} could be above or below the fraction bar: put parentheses around the denominator"
    CommonFraction Ambiguous "{0} could be a part of the number or of the unit: write a fraction such as `3/4` with no spaces, or use a decimal point"
    PointOrDifference Ambiguous "a number in {0} could be a point or a difference: read it as a `Point`, or write `Δ` before a difference"
    NotAPoint Malformed "{0} marks a difference, and a point is asked for"
    UnknownUnit UnknownUnit "unknown unit {0}"
    Misspelt UnknownUnit "unknown unit {0}: did you mean `{1}`?"
    TwoMeanings Ambiguous "{0} has more than one meaning: did you mean `{1}`?"
    NeedsType Ambiguous "{0} is read only where the type settles its meaning: if `{1}` is meant, write that"
    TakesNoPrefix UnknownUnit "unknown unit {0}: `{1}` does not take that prefix"
    UnknownWithExample UnknownUnit "unknown unit {0}: write a unit such as `{1}`"
    Mistaken DifferentDimensions "{0} does not measure `{2}`: did you mean `{1}`?"
    MissingWithExample MissingUnit "a unit of `{2}` is missing: write one such as `{1}`"
    NoSystem UnknownUnit "unknown unit {0}: this type names no system, so read it with `System::parse`"
    MissingUnit MissingUnit "a unit of `{2}` is missing"
    UnitOfOtherDimension DifferentDimensions "{0} measures `{1}`, not `{2}`: the dimensions differ"
    UnitOfReciprocal DifferentDimensions "{0} measures `{1}`, not `{2}`: the dimensions differ, and one is the reciprocal of the other"
    UnitOfOtherKind DifferentKinds "{0} measures `{1}`, not `{2}`: they are different kinds of quantity"
    UnitOfOtherSealedKind NotImplicit "{0} measures `{1}`, not `{2}`: they differ by an angle or another sealed kind"
    DifferentDimensions DifferentDimensions "`{1}` and `{2}` have different dimensions"
    DifferentKinds DifferentKinds "`{1}` and `{2}` are different kinds of quantity"
    DifferentSealedKinds DifferentKinds "`{1}` and `{2}` differ by an angle or another sealed kind"
    UnitsOfDifferentKinds DifferentKinds "`{1}` and `{2}` are units of different kinds of quantity"
    NeedsExplicitConversion NotImplicit "not every `{1}` is a `{2}`: if this one is, say so with `cast`"
    AcrossAngle NotImplicit "not every `{1}` is a `{2}`: `cast` counts the angle between them in radians, and cycles need a factor of one revolution"
    LeftOverRatio NotImplicit "`{1}` and `{2}` differ by a {0}: multiply or divide by one"
    KindAcrossRatio DifferentKinds "`{1}` and `{2}` are different kinds of quantity: multiply or divide by a {0}"
    AcrossGain DifferentKinds "`{1}` and `{2}` differ by a gain, which is a logarithm and no plain factor"
    UnitAcrossRatio NotImplicit "{0} does not measure `{2}`: they differ by a `{1}`"
    NeedsCast NotImplicit "a `{1}` is not a `{2}`: to use one as the other, call `cast`"
    NoFactor NoFactor "no factor is declared between `{1}` and `{2}`"
    UnrelatedOrigins UnrelatedOrigins "no offset is declared between the origins `{1}` and `{2}`"
    OtherOrigin UnrelatedOrigins "expected the origin `{1}` or one that is related to it, and found {0}"
    NoDirection UnrelatedOrigins "{0} has several parts, so it cannot move to a scale with another zero"
    NoReference UnrelatedOrigins "{0} is a gain, and a level is asked for: write a unit with a reference, such as `dBm`"
    NoScale UnrelatedOrigins "`{1}` has no scale with a zero, so it cannot give a point"
    OutOfRange OutOfRange "{0} is out of the range of `{1}` in the unit `{2}`"
    Underflow OutOfRange "{0} is too close to zero for `{1}` in the unit `{2}`"
    NotFinite OutOfRange "the result is not a finite number"
    NotWhole NotWhole "{0} is not a whole number of the unit `{2}`, as `{1}` needs"
    TooLong Limit "the text is longer than 4096 bytes"
    TooDeep Limit "parentheses nest more than 16 deep"
    TooManyFactors Limit "a unit or a spec has more than 10 different factors"
    ExponentLimit Limit "an exponent is beyond ±64, or is a root beyond the 16th"
    PowerOfTenLimit Limit "the power of ten in {0} is beyond ±9999"
    PartsLimit Limit "{0} cannot be added exactly to the parts before it: write the value in one unit"
    FactorLimit Limit "the factor between the units is too large or too intricate"
}

impl Cause {
    /// That of a verdict other than implicit.
    pub(crate) fn between_specs(verdict: Verdict) -> Self {
        match verdict {
            Verdict::DifferentDimensions => Self::DifferentDimensions,
            Verdict::DifferentKinds => Self::DifferentKinds,
            Verdict::Cast => Self::NeedsCast,
            Verdict::Explicit | Verdict::Implicit => Self::NeedsExplicitConversion,
        }
    }

    /// This cause, at these bytes of a text that is within the limit on length.
    pub(crate) fn at(self, span: Range<usize>) -> Fault {
        Fault {
            cause: self,
            span: [span.start as u16, span.end as u16],
        }
    }
}

/// An error within the parser, before the words of its message are gathered.
#[derive(Clone, Copy)]
pub struct Fault {
    pub(crate) cause: Cause,
    span: [u16; 2],
}

/// Why text could not be read, or why an operation on units chosen at run time is refused.
///
/// It prints as a sentence with the cause, the place and, where there is one, the fix.
#[derive(Clone, PartialEq, Eq)]
pub struct QuantityError {
    pub(crate) cause: Cause,
    span: [u16; 2],
    /// In characters, from 1; 0 if the error is not about a text.
    column: u16,
    subject: Snippet<24>,
    objects: [Snippet<43>; 2],
}

impl QuantityError {
    /// What sort of error it is.
    #[must_use]
    pub const fn kind(&self) -> ErrorKind {
        self.cause.kind()
    }

    /// The bytes of the text that are at fault, if the error comes from parsing.
    #[must_use]
    pub fn span(&self) -> Option<Range<usize>> {
        (self.column != 0).then(|| self.span[0].into()..self.span[1].into())
    }

    /// What to write in place of the [`span`](Self::span), if just one unit that fits is spelt
    /// much like it.
    #[must_use]
    pub fn suggestion(&self) -> Option<&str> {
        let meant = self.objects[0].as_str();
        // The message may name two, each in its own quotes.
        (matches!(self.cause, Cause::Misspelt | Cause::Mistaken)
            && !meant.chars().any(|letter| matches!(letter, '`' | '…')))
        .then_some(meant)
    }

    /// Gives it another cause, and another `{1}`.
    pub(crate) fn reword(&mut self, cause: Cause, first: &dyn fmt::Display) {
        self.cause = cause;
        self.objects[0].set(first);
    }

    #[cold]
    pub(crate) fn about(cause: Cause, first: &dyn fmt::Display, second: &dyn fmt::Display) -> Self {
        let mut error = Self::from(cause);
        error.objects[0].set(first);
        error.objects[1].set(second);
        error
    }

    #[cold]
    pub(crate) fn about_specs(cause: Cause, first: &DynSpec, second: &DynSpec) -> Self {
        let names = |spec| written(move |f| DynSpec::write_names(spec, f, false));
        Self::about(cause, &names(first), &names(second))
    }

    #[cold]
    pub(crate) fn with_subject(mut self, subject: &dyn fmt::Display) -> Self {
        self.subject.set(subject);
        self
    }

    /// This error, at these bytes of `text`, which is within the limit on length.
    #[cold]
    #[inline(never)]
    pub(crate) fn at(mut self, text: &str, span: Range<usize>) -> Self {
        self.place(text, span);
        self
    }

    pub(crate) fn place(&mut self, text: &str, span: Range<usize>) {
        let before = text.get(..span.start).unwrap_or_default();
        self.column = before.chars().fold(1, |column, _| column + 1);
        self.span = [span.start as u16, span.end as u16];
        // The message goes to logs and terminals, which a control character could upset.
        self.subject.set(&written(|f| {
            let quoted = text.get(span.clone()).unwrap_or_default();
            if quoted.bytes().all(|byte| matches!(byte, b' '..=b'~')) {
                return f.write_str(quoted);
            }
            quoted
                .chars()
                .try_for_each(|letter| match letter.is_control() {
                    true => letter.escape_default().fmt(f),
                    false => f.write_char(letter),
                })
        }));
    }
}

impl From<Cause> for QuantityError {
    fn from(cause: Cause) -> Self {
        Self {
            cause,
            span: [0; 2],
            column: 0,
            subject: Snippet::EMPTY,
            objects: [Snippet::EMPTY; 2],
        }
    }
}

impl Fault {
    #[cold]
    #[inline(never)]
    pub(crate) fn explained(self, text: &str) -> QuantityError {
        let mut error = QuantityError::from(self.cause);
        error.place(text, self.span[0].into()..self.span[1].into());
        error
    }
}

impl fmt::Display for QuantityError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut letters = self.cause.message().chars();
        while let Some(letter) = letters.next() {
            if letter != '{' {
                f.write_char(letter)?;
                continue;
            }
            match (letters.next(), self.subject.as_str()) {
                (Some('0'), "") => f.write_str("the end of the text")?,
                (Some('0'), subject) => write!(f, "`{subject}`")?,
                // The unit one prints as nothing.
                (place, _) => f.write_str(
                    match self.objects[usize::from(place == Some('2'))].as_str() {
                        "" => "1",
                        object => object,
                    },
                )?,
            }
            letters.next();
        }
        match self.column {
            0 => Ok(()),
            column => write!(f, " (column {})", u64::from(column)),
        }
    }
}

impl fmt::Debug for QuantityError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:?}: {self}", self.kind())
    }
}

impl core::error::Error for QuantityError {}

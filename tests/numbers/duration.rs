//! Between times and `Duration`.

use std::time::Duration;

use isq_si::DurationError::{Negative, NotANumber, Overflow, Remainder};
use isq_si::prelude::*;

#[test]
fn floats_both_ways() {
    let time: Quantity<Time, Second> = Duration::from_millis(1500).into();
    assert_eq!(time.value(), 1.5);
    assert_eq!(Duration::try_from(time), Ok(Duration::from_millis(1500)));
    assert_eq!(
        QuantityIn::<Millisecond>::from(Duration::from_millis(1100)).value(),
        1100.0
    );
    assert_eq!(
        Quantity::<Period, Minute, f32>::from(Duration::from_secs(90)).value(),
        1.5
    );
    assert_eq!(
        Duration::try_from(Hour.of(0.5_f32)),
        Ok(Duration::from_secs(1800))
    );
    assert_eq!(
        Duration::try_from(1.0 / (50.0 * Hertz)),
        Ok(Duration::from_millis(20))
    );
    assert_eq!(
        Duration::try_from(Second.of(1.5)),
        Ok(Duration::from_millis(1500))
    );
}

#[test]
fn a_float_rounds_to_the_nearest_nanosecond() {
    assert_eq!(
        Duration::try_from(0.3 * Second),
        Ok(Duration::from_millis(300))
    );
    assert_eq!(
        Duration::try_from(1600.0 * Picosecond),
        Ok(Duration::from_nanos(2))
    );
    assert_eq!(Duration::try_from(-0.0 * Second), Ok(Duration::ZERO));
    let long = 1_700_000_000_123.0 * Millisecond;
    assert_eq!(
        Duration::try_from(long),
        Ok(Duration::from_millis(1_700_000_000_123))
    );
}

#[test]
fn a_negative_nan_or_huge_time_is_an_error() {
    let errors = [-1e-30, f64::NAN, 2_f64.powi(64), 1e300, f64::INFINITY]
        .map(|seconds| Duration::try_from(seconds * Second).unwrap_err());
    assert_eq!(errors, [Negative, NotANumber, Overflow, Overflow, Overflow]);
    assert_eq!(Duration::try_from(1e300 * Picosecond), Err(Overflow));
    assert_eq!(Duration::try_from(-1 * Second), Err(Negative));
    assert_eq!(Duration::try_from(Minute.of(u64::MAX)), Err(Overflow));
}

#[test]
fn integers_are_exact() {
    type Millis = Quantity<Time, Millisecond, u16>;
    assert_eq!(
        Millis::try_from(Duration::from_millis(1500))
            .unwrap()
            .value(),
        1500
    );
    assert_eq!(
        Millis::try_from(Duration::from_micros(1500)),
        Err(Remainder)
    );
    assert_eq!(Millis::try_from(Duration::from_secs(66)), Err(Overflow));
    assert_eq!(
        Duration::try_from(1500 * Millisecond),
        Ok(Duration::from_millis(1500))
    );
    assert_eq!(Duration::try_from(1500 * Picosecond), Err(Remainder));

    let longest = Quantity::<Time, Nanosecond, u128>::try_from(Duration::MAX).unwrap();
    assert_eq!(Duration::try_from(longest), Ok(Duration::MAX));
}

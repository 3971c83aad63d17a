//! A suggestion is the same unit spelt another way, and fits the type.

use isq_si::Si;
use isq_si::dynamic::{DynQuantity, RuntimeQuantity, RuntimeUnit};
use isq_si::iec::Byte;
use isq_si::prelude::*;

use crate::refusal;

macro_rules! suggests {
    ($($type:ty: $($text:literal => $meant:literal),*;)*) => {$($(
        let error = Si::parse::<$type>($text).expect_err($text);
        assert_eq!(error.suggestion().unwrap_or(""), $meant, "{error}");
    )*)*};
}

#[test]
fn only_the_same_unit_is_suggested() {
    suggests! {
        SiQuantity<Speed>: "300 kph" => "km/h", "300 kmh" => "km/h", "3 KPH" => "km/h", "3 MPH" => "mph",
            "3 mps" => "m/s", "3 KM/h" => "km", "160 kts" => "", "9000 fpm" => "", "3 KM" => "";
        SiQuantity<Time>: "1 msec" => "ms", "1 usecs" => "us", "2 hrs" => "hr", "1 MS" => "";
        SiQuantity<Length>: "1 milimetre" => "millimetre", "1 kfeet" => "", "1 mmiles" => "", "1 ms" => "";
        SiQuantity<Area>: "1 min" => "";
        Quantity<isq_si::Information, Byte>: "5 Gb" => "Gbit", "5 KB" => "kB", "5 gb" => "";
        PointIn<Kelvin>: "20 C" => "°C", "68 F" => "°F", "20 deg C" => "°C", "20 degrees F" => "°F";
        RuntimeQuantity<Speed>: "3 ms" => "m/s";
        RuntimeUnit<Temperature>: "C" => "°C";
        DynQuantity: "160 kts" => "", "3 mpl" => "", "1 msec" => "ms";
    }
}

#[test]
fn a_message_names_both_readings_or_an_example() {
    assert_eq!(
        refusal::<SiQuantity<Time>>("1 mS").to_string(),
        "`mS` does not measure `Time`: did you mean `ms` or `Ms`? (column 3)"
    );
    assert_eq!(
        refusal::<Quantity<Speed, KilometrePerHour>>("160 kts").to_string(),
        "unknown unit `kts`: write a unit such as `km/h` (column 5)"
    );
}

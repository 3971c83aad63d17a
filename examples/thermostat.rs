//! A thermostat with an integer sensor in millikelvins and a dial in degrees Fahrenheit.

use isq_si::constants::MOLAR_GAS_CONSTANT;
use isq_si::customary::DegreeFahrenheit;
use isq_si::prelude::*;

type Reading = PointIn<Millikelvin, u32>;
type Celsius = PointIn<DegreeCelsius>;

struct Thermostat {
    target: Celsius,
    margin: Quantity<Temperature, Kelvin>,
    is_heating: bool,
}

impl Thermostat {
    fn update(&mut self, room: Celsius) {
        if room < self.target - self.margin {
            self.is_heating = true;
        } else if room > self.target + self.margin {
            self.is_heating = false;
        }
    }
}

fn main() {
    let mut thermostat = Thermostat {
        target: DegreeFahrenheit.point(68.0).convert(),
        margin: DegreeFahrenheit.delta(0.9).convert(),
        is_heating: false,
    };
    println!("target {:.1} ± {:.1}", thermostat.target, thermostat.margin);

    let readings = [292_950, 292_450, 293_350, 293_850, 293_150].map(Reading::new);
    let rooms: [Celsius; 5] = readings.map(|reading| reading.to_rep::<f64>().convert());
    for (reading, room) in readings.into_iter().zip(rooms) {
        thermostat.update(room);
        let dial = reading.to_rounded(DegreeFahrenheit, Rounding::Nearest);
        let heater = if thermostat.is_heating { "on" } else { "off" };
        println!("{reading} = {room:.1}, shown as {dial}: heater {heater}");
    }

    if let Some(mean) = Point::mean(rooms) {
        let (pressure, volume) = (101.325 * Kilopascal, 50.0 * Metre.pow::<3>());
        let air = pressure * volume / (MOLAR_GAS_CONSTANT * mean.absolute());
        println!("mean {mean:.1}: {volume} of air is {:.0}", air.to(Mole));
    }
}

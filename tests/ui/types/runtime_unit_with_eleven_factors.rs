use isq_si::dynamic::DynUnit;
use isq_si::prelude::*;

fn main() {
    let ten = Metre * Gram * Second * Ampere * Kelvin * Mole * Candela * Newton * Joule * Watt;
    let _ = DynUnit::from(ten);
    let _ = DynUnit::from(ten * Volt);
}

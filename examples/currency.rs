//! A system from scratch, on `isq-core` alone. No factor joins the euro and the dollar, so they
//! neither add nor convert until a rate is given.

use isq_core::prelude::*;

isq_core::define_system! {
    system Trade;
    quantities {
        #[dimension = "$"]
        Money { Fee, Wage },
        #[dimension = "W"]
        Labour,
        HourlyRate = Wage / Labour,
    }
    units {
        Euro("EUR"): Money,
        EuroCent("ct") = 1 / 100 * Euro,
        Dollar("USD"): Money,
        WorkHour("h"): Labour,
        WorkDay("d") = 8 * WorkHour,
    }
}

fn main() {
    let rate = HourlyRate::of(45.0 * Euro / WorkHour);
    let wage = Wage::of(rate * (3.0 * WorkDay)).to(Euro);
    let fee = Fee::of(125.0 * Dollar);

    // `wage + fee` does not compile: no factor is declared between `Euro` and `Dollar`.
    let exchange = 0.92 * Euro / Dollar;
    let total: Quantity<Money, Euro> = wage + Fee::of(fee * exchange);
    println!("{wage:.2} and {fee:.2} come to {total:.2}");

    // In integers, no cent goes missing.
    let change = 20 * Euro - 1299 * EuroCent;
    println!(
        "change {change}, at most {}",
        change.to_rounded(Euro, Rounding::Ceiling)
    );
}

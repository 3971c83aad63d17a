use isq_si::prelude::*;

fn main() {
    let _ = "1 Bq".parse::<Quantity<Activity, Hertz>>();
}

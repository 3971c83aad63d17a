use isq_si::prelude::*;

fn main() {
    let _: Quantity<Activity, Hertz> = Default::default();
}

use isq_si::prelude::*;

isq_si::define_system! {
    system Survey: isq_si::Si;
    origins { SeaLevel: Height }
}

fn main() {
    let _: Point<Height, Metre, SeaLevel> = Metre.point(3.0).convert();
}

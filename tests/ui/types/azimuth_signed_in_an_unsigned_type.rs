use isq_si::prelude::*;

fn main() {
    let _ = Degree.signed_azimuth(10_u16);
}

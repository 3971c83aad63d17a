use isq_si::prelude::*;

fn main() {
    let _ = Degree.of(90_u16).value_in(Radian);
}

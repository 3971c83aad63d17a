use isq_si::prelude::*;

fn main() {
    let _ = Resistance::of(Ohm.of(num_complex::Complex::new(3.0, 4.0)));
}

use isq_si::prelude::*;

fn main() {
    let _ = (50.0 * Hertz).to(Radian / Second);
}

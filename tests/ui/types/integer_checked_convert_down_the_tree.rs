use isq_si::prelude::*;

fn main() {
    let _: Option<Quantity<Width, Metre, u8>> = Length::of(1 * Metre).checked_convert();
}

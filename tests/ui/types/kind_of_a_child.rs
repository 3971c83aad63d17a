use isq_si::prelude::*;

pub fn measure(_: Quantity<KindOf<Width>, Metre>) {}

fn main() {}

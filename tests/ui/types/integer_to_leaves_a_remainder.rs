use isq_si::prelude::*;

fn main() {
    let _ = (1500 * Metre).to(Kilometre);
}

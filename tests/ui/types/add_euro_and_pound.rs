use workshop::{Euro, Pound};

fn main() {
    let _ = 1.0 * Euro + 1.0 * Pound;
}

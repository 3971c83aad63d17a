use workshop::{Euro, Pound};

fn main() {
    let _ = (1.0 * Euro).value_in(Pound);
}

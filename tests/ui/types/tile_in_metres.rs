use isq_si::prelude::*;
use shipyard::model_basin::Tile;

fn main() {
    let _ = (1.0 * Tile).to(Metre);
}

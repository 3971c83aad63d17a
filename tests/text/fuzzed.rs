//! Inputs that once broke the parser, and seeded random ones.

use crate::invariants::check;

#[test]
fn past_findings() {
    for text in ["1 m"] {
        check(text);
    }
}

#[test]
fn random_pieces_of_the_grammar() {
    let pieces = Vec::from_iter(
        "1|0.5|e3|-| |  | m| km|s|K|°C|°|µ|/|·|×|²|⁻|^|(|)|,|2|π|√| per |square |Qm|pc|mph|Δ| from IcePoint".split('|'),
    );
    let mut rng = fastrand::Rng::with_seed(5);
    for _ in 0..300 {
        let rest =
            String::from_iter((0..rng.usize(..7)).map(|_| pieces[rng.usize(..pieces.len())]));
        check(&format!("{}{rest}", rng.u8(..)));
    }
}

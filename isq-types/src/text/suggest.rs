//! Finds the known unit that an unknown word is nearest to.

use core::fmt;

use super::error::{Cause, QuantityError};
use super::exponent::Fraction;
use super::lookup::Lexicon;
use super::spelling::Word;
use crate::dynamic::DynSpec;
use crate::dynamic::unit::DynUnit;

/// Longer words get no suggestion.
const LONGEST: usize = 32;

/// The edits from `word` to `known`, ignoring case, where swapping two neighbours counts as one.
fn distance(word: &[char], known: impl Iterator<Item = char>) -> usize {
    let mut rows = [core::array::from_fn::<_, { LONGEST + 1 }, _>(|at| at); 3];
    let mut previous = None;
    for (at, letter) in known.enumerate() {
        let letter = letter.to_ascii_lowercase();
        rows.rotate_left(1);
        let [older, old, new] = &mut rows;
        new[0] = at + 1;
        for (i, &own) in word.iter().enumerate() {
            new[i + 1] = (old[i] + usize::from(own != letter))
                .min(old[i + 1] + 1)
                .min(new[i] + 1);
            if i > 0 && previous == Some(own) && word[i - 1] == letter {
                new[i + 1] = new[i + 1].min(older[i - 1] + 1);
            }
        }
        previous = Some(letter);
    }
    rows[2][word.len()]
}

/// One bit for each ASCII letter in `text`, whatever its case.
fn letter_set(text: &str) -> u32 {
    let letters = text.bytes().filter(u8::is_ascii_alphabetic);
    letters.fold(0, |set, letter| set | 1 << (letter & 31))
}

/// The error for the unknown `word`. A unit that fits `spec` is the better suggestion.
#[cold]
pub(crate) fn unknown_unit(word: &str, lexicon: &Lexicon, spec: Option<&DynSpec>) -> QuantityError {
    let (mut letters, count) = ([' '; LONGEST], word.chars().count());
    if lexicon.longest() == 0 {
        return Cause::NoSystem.into();
    } else if count > LONGEST {
        return Cause::UnknownUnit.into();
    }
    (letters.iter_mut().zip(word.chars()))
        .for_each(|(slot, letter)| *slot = letter.to_ascii_lowercase());
    let misfits = |unit: &DynUnit| spec.is_some_and(|spec| !unit.fits(spec));
    let allowed = [0, 0, 0, 1, 1, 1].get(count).copied().unwrap_or(2);

    let mut best = None;
    let mut offer = |rank: (bool, usize, usize), text: [&'static str; 2], split: usize| {
        if best.is_none_or(|(known, _, _)| rank < known) {
            best = Some((rank, text, split));
        }
    };
    let present = letter_set(word);
    for stem in lexicon.tables().flat_map(|table| table.stems) {
        // Most stems have too many letters that the word lacks, whatever their prefix.
        let is_near =
            |spelling: &str| (letter_set(spelling) & !present).count_ones() as usize <= allowed;
        let (symbols, names) = (stem.text.stem.symbols, stem.text.stem.names);
        if !symbols
            .iter()
            .chain(names)
            .any(|spelling| is_near(spelling))
        {
            continue;
        }
        for (place, base) in (0..).zip(stem.family()) {
            let text = stem.with_prefix(place);
            let long_prefix = text.name(false)[0];
            let names = names.iter().map(|&name| -> Word { [long_prefix, name] });
            for known @ [prefix, stem] in text.symbols().chain(names) {
                let spelt = prefix.chars().chain(stem.chars());
                if !is_near(stem)
                    || !is_near(prefix)
                    || spelt.clone().count().abs_diff(count) > allowed
                {
                    continue;
                }
                let edits = distance(&letters[..count], spelt.clone());
                if edits <= allowed {
                    // Text in capitals says nothing of case, and most symbols are in lower case.
                    let capitals = spelt.filter(char::is_ascii_uppercase).count();
                    offer(
                        (misfits(&DynUnit::single(base)), 2 * edits, capitals),
                        known,
                        0,
                    );
                }
            }
        }
    }
    // `Nm` for `N·m`.
    for (split, _) in word.char_indices().skip(1) {
        let [left, right] =
            [&word[..split], &word[split..]].map(|part| lexicon.find(part).map(DynUnit::single));
        if let Some(Ok(product)) = left
            .zip(right)
            .map(|(left, right)| left.times(&right, Fraction::ONE))
            && spec.is_some_and(|spec| product.fits(spec))
        {
            offer((false, 1, 0), ["", ""], split);
        }
    }
    let Some((_, [prefix, stem], split)) = best else {
        return Cause::UnknownUnit.into();
    };
    let meant = fmt::from_fn(|f| match split {
        0 => write!(f, "{prefix}{stem}"),
        _ => write!(f, "{}·{}", &word[..split], &word[split..]),
    });
    QuantityError::about(Cause::Misspelt, &meant, &"")
}

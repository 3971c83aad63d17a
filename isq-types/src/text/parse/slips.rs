//! Finds the long names that a word misses by one slip of the finger.

use super::index::{Role, Split};
use super::lookup::Named;
use crate::contract::Prefix;
use crate::reflect::dictionary::Dictionary;
use crate::reflect::stems::UnitRef;

/// A shorter name is too near to other words.
const SHORTEST: usize = 5;

/// Whether two letters are the same in any case.
fn agree(a: &u8, b: &u8) -> bool {
    a | 0x20 == b | 0x20
}

/// Whether one letter is added, dropped or changed, or two neighbours are swapped. A slip in the
/// first letter does not count, since that may be a prefix.
fn is_slip(word: &[u8], name: &[u8]) -> bool {
    // One slip cannot reach both the second letter and the last, if another lies between them.
    if let ([_, a, _, .., y], [_, b, _, .., z]) = (word, name)
        && !agree(a, b)
        && !agree(y, z)
    {
        return false;
    }
    let (mut ours, mut theirs) = (word, name);
    while let ([a, our_rest @ ..], [b, their_rest @ ..]) = (ours, theirs)
        && agree(a, b)
    {
        (ours, theirs) = (our_rest, their_rest);
    }
    let head = word.len() - ours.len();
    while let ([our_rest @ .., a], [their_rest @ .., b]) = (ours, theirs)
        && agree(a, b)
    {
        (ours, theirs) = (our_rest, their_rest);
    }
    head > 0
        && match (ours, theirs) {
            ([] | [_], [_]) => true,
            // A doubled first letter may be a prefix too.
            ([_], []) => !word
                .iter()
                .take(head + 1)
                .all(|letter| agree(letter, &word[0])),
            ([a, b], [c, d]) => agree(a, d) && agree(b, c),
            _ => false,
        }
}

/// Whether two texts begin with one letter.
fn share_initial(word: &[u8], name: &[u8]) -> bool {
    (word.first().zip(name.first())).is_some_and(|(a, b)| agree(a, b))
}

/// Visits each unit whose name `word` misses by one slip.
pub(super) fn each(dictionary: &'static Dictionary, word: &str, visit: &mut dyn FnMut(UnitRef)) {
    each_stem(dictionary, word, None, visit);
    for prefix in (dictionary.stems.prefixes)() {
        if !share_initial(word.as_bytes(), prefix.words.as_bytes()) {
            continue;
        }
        for name in prefix.names() {
            for len in name.len() - 1..=name.len() + 1 {
                let Some((start, rest)) = word.split_at_checked(len) else {
                    continue;
                };
                if start.eq_ignore_ascii_case(name) {
                    each_stem(dictionary, rest, Some(prefix), visit);
                } else if is_slip(start.as_bytes(), name.as_bytes()) {
                    dictionary.each_split(rest, false, &mut |split: Split| {
                        if let (None, Role::Name) = (split.prefix, split.unit.role())
                            && let Some(Named::Unit(stem)) = dictionary.unprefixed(split)
                            && let Some(unit) = stem.with_prefix(prefix)
                        {
                            visit(unit);
                        }
                    });
                }
            }
        }
    }
}

/// The same for a slip after this prefix.
fn each_stem(
    dictionary: &'static Dictionary,
    word: &str,
    prefix: Option<&Prefix>,
    visit: &mut dyn FnMut(UnitRef),
) {
    let Some(&initial) = word.as_bytes().first() else {
        return;
    };
    dictionary.each_name_like(initial, word.len(), &mut |stem, name| {
        if (prefix.is_some() || name.len() >= SHORTEST)
            && is_slip(word.as_bytes(), name)
            && let Some(unit) = prefix.map_or(Some(stem), |prefix| stem.with_prefix(prefix))
        {
            visit(unit);
        }
    });
}

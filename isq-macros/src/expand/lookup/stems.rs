//! The table of a system's stems, and the products that refer to its rows.

use std::collections::HashMap;

use proc_macro2::{Literal, TokenStream};
use quote::quote;

use super::kinds::Kinds;
use crate::algebra::{Key, Table};
use crate::expand::Expander;
use crate::expand::names::reference;
use crate::expand::text::prefix_name;
use crate::model::{Unit, UnitFacts};
use crate::tokens::signed;

/// Whether two units have the same `Measure` of `isq-types`.
fn measure_alike(ours: &UnitFacts, theirs: &UnitFacts) -> bool {
    ours.measure.kinds == theirs.measure.kinds
        && ours.basis == theirs.basis
        && (ours.origin, ours.reference) == (theirs.origin, theirs.reference)
}

/// Equal for two magnitudes only if they have the same `Size::rest` of `isq-types`.
fn rest_of(magnitude: &Table) -> Table {
    let (mut rest, mut bits) = (Table::default(), 0);
    for &(key, exponent) in magnitude.entries() {
        match key {
            Key::Prime(prime @ ..128) if exponent.denominator == 1 => {
                bits += i64::from(prime.ilog2() + 1) * exponent.numerator.abs();
            }
            _ => rest.include(key, exponent),
        }
    }
    // Where the small primes may not fit 64 bits, they may be in the rest too.
    match magnitude.is_known() && bits < 64 {
        true => rest,
        false => magnitude.clone(),
    }
}

impl Expander<'_, '_> {
    /// The statics `__STEMS` and `__KINDS`. `prefixes` are those that any unit takes.
    pub(super) fn stem_table(&self, prefixes: &[usize]) -> TokenStream {
        let (mut rows, mut words) = (Vec::new(), String::new());
        let (mut measures, mut measured) = (Vec::new(), Vec::<&UnitFacts>::new());
        let (mut choices, mut lists) = (Vec::new(), HashMap::new());
        let (mut rests, mut known_rests) = (Vec::new(), HashMap::new());
        let mut kinds = Kinds::new();
        for stem in self.sound_stems() {
            let unit = &self.model.units[stem];
            let (name, Some(facts)) = (reference(&unit.item.name), &unit.facts) else {
                continue;
            };
            let known = (measured.iter()).position(|known| measure_alike(known, facts));
            let measure = known.unwrap_or_else(|| {
                measured.push(facts);
                let terms_at = kinds.add(self, &facts.measure.kinds);
                measures.push(match terms_at.map(Literal::usize_unsuffixed) {
                    Some(terms_at) => quote!(__::Measure::with_terms::<#name>(#terms_at)),
                    None => quote!(__::Measure::of::<#name>()),
                });
                measures.len() - 1
            });
            let rest = *known_rests
                .entry(rest_of(&facts.magnitude))
                .or_insert_with(|| {
                    let magnitude = self.table(&facts.magnitude);
                    rests.push(quote!(<#magnitude as __::Sizing>::SIZE.rest));
                    rests.len() - 1
                });
            let own = &self.stems.prefixes[stem];
            let choices_at = *lists.entry(own).or_insert_with(|| {
                let index = |prefix: &usize| prefixes.partition_point(|other| other < prefix);
                choices.extend(own.iter().map(index).map(Literal::usize_unsuffixed));
                choices.push(Literal::u16_unsuffixed(u16::MAX));
                choices.len() - own.len() - 1
            });
            let places = [words.len(), rest, measure, choices_at].map(Literal::usize_unsuffixed);
            rows.push(quote!(__::StemRow::of::<#name>(#(#places),*)));
            words += &self.stem_words(stem);
        }
        let prefixes = prefixes.iter().copied().map(prefix_name);
        let kinds = kinds.definition(self);
        quote! {
            #kinds
            static __STEMS: __::StemTable = __::StemTable {
                rows: &[#(#rows),*], words: #words, rests: &[#(#rests),*], measures: &[#(#measures),*], kinds: &__KINDS,
                prefixes: || &[#(#prefixes),*], choices: &[#(#choices),*],
            };
        }
    }

    pub(super) fn product_lists<'u>(
        &self,
        units: impl Iterator<Item = &'u Unit<'u>>,
    ) -> TokenStream {
        let stems = Vec::from_iter(self.sound_stems());
        let lists = units.filter_map(|unit| {
            let definition = &unit.facts.as_ref()?.definition;
            let mut list = quote!(__::Option::None);
            for &(key, exponent) in definition.entries() {
                let base = match key {
                    Key::Unit(unit) => {
                        let (stem, place) = self.stems.locate(self.model, unit);
                        let row = stems.partition_point(|&other| other < stem);
                        let [row, place] = [row, place].map(Literal::usize_unsuffixed);
                        quote!(__::Base::Unit(&__STEMS, #row, #place))
                    }
                    Key::Prime(prime) => quote!(__::Base::Number(#prime)),
                    // The compiler knows the other keys.
                    _ => {
                        let table = self.table(definition);
                        return Some(quote!(<#table as __::Listed<__::Base>>::LIST));
                    }
                };
                let [above, below] = [exponent.numerator, exponent.denominator].map(signed);
                list = quote!(__::Option::Some(&__::Node::new(#base, #above, #below, #list)));
            }
            Some(list)
        });
        quote!(&[#(#lists),*])
    }
}

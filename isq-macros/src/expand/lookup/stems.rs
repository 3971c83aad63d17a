//! The table of a system's stems, and the products that refer to its rows.

use std::collections::HashMap;

use proc_macro2::{Ident, Literal, TokenStream};
use quote::quote;

use super::kinds::Kinds;
use crate::algebra::{Key, Table};
use crate::expand::Expander;
use crate::expand::names::reference;
use crate::expand::text::prefix_name;
use crate::model::{Unit, UnitFacts};
use crate::tokens::signed;

/// What the rows share. Each method lists a thing unless it is there, and gives its place.
#[derive(Default)]
struct Shared<'m> {
    rests: Vec<TokenStream>,
    known_rests: HashMap<Table, usize>,
    measures: Vec<TokenStream>,
    measured: Vec<&'m UnitFacts>,
    /// The places of the measures of each product of kinds.
    by_kinds: HashMap<Table, Vec<usize>>,
    kinds: Kinds,
    choices: Vec<Literal>,
    known_choices: Vec<(&'m [usize], usize)>,
}

impl<'m> Shared<'m> {
    fn rest(&mut self, expander: &Expander, magnitude: &Table) -> usize {
        *self
            .known_rests
            .entry(rest_of(magnitude))
            .or_insert_with(|| {
                let magnitude = expander.table(magnitude);
                self.rests
                    .push(quote!(<#magnitude as __::Sizing>::SIZE.rest));
                self.rests.len() - 1
            })
    }

    fn measure(&mut self, expander: &Expander, unit: &Ident, facts: &'m UnitFacts) -> usize {
        let places = self
            .by_kinds
            .entry(facts.measure.kinds.clone())
            .or_default();
        let scale = |facts: &'m UnitFacts| (&facts.basis, facts.origin, facts.reference);
        if let Some(&known) = places
            .iter()
            .find(|&&at| scale(self.measured[at]) == scale(facts))
        {
            return known;
        }
        places.push(self.measures.len());
        self.measured.push(facts);
        let terms_at = self.kinds.add(expander, &facts.measure.kinds);
        self.measures
            .push(match terms_at.map(Literal::usize_unsuffixed) {
                Some(terms_at) => quote!(__::Measure::with_terms::<#unit>(#terms_at)),
                None => quote!(__::Measure::of::<#unit>()),
            });
        self.measures.len() - 1
    }

    /// `own` are the prefixes of a stem, and `all` those of the table.
    fn choice(&mut self, own: &'m [usize], all: &[usize]) -> usize {
        if let Some(&(_, start)) = self.known_choices.iter().find(|&&(known, _)| known == own) {
            return start;
        }
        let start = self.choices.len();
        self.known_choices.push((own, start));
        for prefix in own {
            let index = all.partition_point(|other| other < prefix);
            self.choices.push(Literal::usize_unsuffixed(index));
        }
        self.choices.push(Literal::u16_unsuffixed(u16::MAX));
        start
    }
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
        let (mut rows, mut words, mut shared) = (Vec::new(), String::new(), Shared::default());
        for stem in self.sound_stems() {
            let unit = &self.model.units[stem];
            let (name, Some(facts)) = (reference(&unit.item.name), &unit.facts) else {
                continue;
            };
            let places = [
                words.len(),
                shared.rest(self, &facts.magnitude),
                shared.measure(self, &name, facts),
                shared.choice(&self.stems.prefixes[stem], prefixes),
            ];
            let places = places.map(Literal::usize_unsuffixed);
            rows.push(quote!(__::StemRow::of::<#name>(#(#places),*)));
            words += &self.stem_words(stem);
        }
        let prefixes = prefixes.iter().copied().map(prefix_name);
        let Shared {
            rests,
            measures,
            choices,
            kinds,
            ..
        } = shared;
        let kinds = kinds.definition(self);
        quote! {
            #kinds
            static __STEMS: __::StemTable = __::StemTable {
                rows: &[#(#rows),*], words: #words, rests: &[#(#rests),*],
                measures: &[#(#measures),*], kinds: &__KINDS,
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

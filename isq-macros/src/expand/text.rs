//! How each unit is written: the stems, with their symbols and names, and their prefixes.

use std::collections::HashMap;

use proc_macro2::{Ident, Literal, TokenStream};
use quote::quote;

use super::Expander;
use super::names::{numbered, reference};
use crate::algebra::Key;
use crate::model::Model;

/// The written units that have a symbol, and what their prefixes make of them.
pub struct Stems {
    /// For each written unit, its prefixed units.
    pub made: Vec<Vec<usize>>,
    /// For each written unit, its prefixes: those that make a unit, then those that only text has.
    pub prefixes: Vec<Vec<usize>>,
    /// For each written unit, the texts that it would be printed in, but that mean another unit.
    taken: Vec<Vec<String>>,
}

impl Stems {
    pub fn new(model: &Model) -> Stems {
        let count = model.written.units.len();
        let (mut made, mut prefixes) = (vec![Vec::new(); count], vec![Vec::new(); count]);
        let mut taken = vec![Vec::new(); count];
        // How many units lay claim to each symbol.
        let mut claims: HashMap<String, usize> = HashMap::new();
        for (index, unit) in model.units.iter().enumerate() {
            claims.extend(unit.symbols.iter().map(|symbol| (symbol.clone(), 1)));
            if let (Some(prefixed), Some(_)) = (unit.prefixed, &unit.facts) {
                made[prefixed.stem].push(index);
                prefixes[prefixed.stem].push(prefixed.prefix);
                let symbols = prefixed_symbols(model, prefixed.prefix, prefixed.stem);
                taken[prefixed.stem].extend(symbols.filter(|own| !unit.symbols.contains(own)));
            }
        }
        let mut in_text = Vec::new();
        for (stem, unit) in model.units[..count].iter().enumerate() {
            for &prefix in &unit.text_prefixes {
                if model.prefixes[prefix].magnitude.is_some() {
                    prefixes[stem].push(prefix);
                    for symbol in prefixed_symbols(model, prefix, stem) {
                        *claims.entry(symbol.clone()).or_default() += 1;
                        in_text.push((stem, symbol));
                    }
                }
            }
        }
        for (stem, symbol) in in_text {
            if claims[&symbol] > 1 {
                taken[stem].push(symbol);
            }
        }
        for (stem, name) in misleading_quotients(model) {
            taken[stem].push(name);
        }
        Stems {
            made,
            prefixes,
            taken,
        }
    }

    /// The stem of a unit, and its place among that stem's prefixed units, from 1.
    pub fn locate(&self, model: &Model, index: usize) -> (usize, usize) {
        model.units[index].prefixed.map_or((index, 0), |prefixed| {
            let earlier = self.made[prefixed.stem].partition_point(|&other| other < index);
            (prefixed.stem, earlier + 1)
        })
    }
}

/// The names such as "pound per square inch" that begin with the name of a stem, though they are
/// quotients of other units; each with that stem.
fn misleading_quotients(model: &Model) -> Vec<(usize, String)> {
    let written = &model.units[..model.written.units.len()];
    let mut found = Vec::new();
    for unit in written {
        for name in unit.written.names.iter().map(|name| &name.singular.value) {
            if let (Some((first, _)), Some(facts)) = (name.split_once(" per "), &unit.facts)
                && let factors = facts.definition.entries()
                && factors
                    .iter()
                    .any(|&(key, power)| power.numerator < 0 && !matches!(key, Key::Prime(_)))
                && let Some(stem) = written
                    .iter()
                    .position(|stem| stem.stem_names()[0] == first)
                && factors.iter().all(|&(key, _)| key != Key::Unit(stem))
            {
                found.push((stem, name.clone()));
            }
        }
    }
    found
}

fn prefixed_symbols(model: &Model, prefix: usize, stem: usize) -> impl Iterator<Item = String> {
    model.units[stem].symbols.iter().flat_map(move |own| {
        let prefixes = model.prefixes[prefix].symbols.iter();
        prefixes.map(move |prefix| format!("{prefix}{own}"))
    })
}

/// Adds a text to a list in the form of `isq-types`' `Words`, and tells where it begins.
pub fn push_word(words: &mut String, text: &str) -> usize {
    let start = words.len();
    words.push_str(text);
    words.push('\n');
    start
}

/// Lists of texts, one after another.
fn word_lists(lists: &[&[String]]) -> String {
    let mut words = String::new();
    for &list in lists {
        for text in list {
            push_word(&mut words, text);
        }
        words.push('\n');
    }
    words
}

/// Singulars and plurals as `Words` holds them: a tab stands for a singular that only lacks an `s`.
pub fn listed_names(names: &[String]) -> Vec<String> {
    let mut listed = names.to_vec();
    for pair in listed.chunks_exact_mut(2) {
        if pair[1].strip_suffix('s') == Some(&pair[0]) {
            pair[0] = "\t".to_owned();
        }
    }
    listed
}

pub fn prefix_name(index: usize) -> Ident {
    numbered("__P", index as u64)
}

impl Expander<'_, '_> {
    /// The type `NamedUnit::Text`.
    pub(super) fn unit_text(&self, index: usize) -> TokenStream {
        let (stem, place) = self.stems.locate(self.model, index);
        let stem = reference(&self.model.units[stem].item.name);
        let affixed = numbered("__N", place as u64);
        quote!(#affixed<#stem>)
    }

    /// The text of each stem, the prefixes, and the system's tables.
    pub(super) fn text_tables(&self) -> TokenStream {
        let (mut code, mut sets) = (Vec::new(), Vec::new());
        for stem in self.sound_stems() {
            code.push(self.stem_impl(stem, &mut sets));
        }
        // Each literal in a type is a constant that the compiler checks, so these are written once.
        let most = self.stems.made.iter().map(Vec::len).max().unwrap_or(0);
        for place in 0..=most {
            let name = numbered("__N", place as u64);
            let place = Literal::usize_unsuffixed(place);
            code.push(quote!(type #name<__S> = __::Affixed<__S, #place>;));
        }
        let is_used = |prefix: &usize| sets.iter().any(|set| set.contains(prefix));
        let used = Vec::from_iter((0..self.model.prefixes.len()).filter(is_used));
        code.extend(used.iter().map(|&prefix| self.prefix_constant(prefix)));
        for (index, set) in sets.iter().enumerate() {
            let name = numbered("__S", index as u64);
            let members = set.iter().copied().map(prefix_name);
            code.push(quote!(const #name: &[&__::Prefix] = &[#(#members),*];));
        }
        let origins = (self.model.origins.iter())
            .filter(|origin| origin.facts.is_some())
            .map(|origin| reference(&origin.written.item.name));
        code.push(quote! {
            const __ORIGINS: &[&__::OriginFacts] = &[#(<#origins as __::Keyed<__::OriginFacts>>::KEY),*];
        });
        code.push(self.system_tables(&used));
        TokenStream::from_iter(code)
    }

    pub(super) fn sound_stems(&self) -> impl Iterator<Item = usize> {
        (0..self.model.written.units.len()).filter(|&index| {
            let unit = &self.model.units[index];
            !unit.is_product() && unit.facts.is_some()
        })
    }

    fn prefix_constant(&self, index: usize) -> TokenStream {
        let (prefix, name) = (&self.model.prefixes[index], prefix_name(index));
        let magnitude = self.table(&prefix.magnitude.clone().unwrap_or_default());
        let words = word_lists(&[&prefix.names, &prefix.symbols]);
        quote! {
            const #name: &__::Prefix = &__::Prefix {
                words: #words, size: <#magnitude as __::Sizing>::SIZE,
            };
        }
    }

    /// Its `StemText::words`.
    pub(super) fn stem_words(&self, index: usize) -> String {
        let stem = &self.model.units[index];
        word_lists(&[
            &self.stems.taken[index],
            &stem.symbols,
            &listed_names(&stem.stem_names()),
        ])
    }

    /// Where the symbols begin in those.
    pub(super) fn symbols_offset(&self, index: usize) -> usize {
        word_lists(&[&self.stems.taken[index]]).len()
    }

    /// `sets` holds each distinct list of prefixes.
    fn stem_impl<'s>(&'s self, index: usize, sets: &mut Vec<&'s [usize]>) -> TokenStream {
        let (stem, set) = (&self.model.units[index], &self.stems.prefixes[index][..]);
        let prefixes = (!set.is_empty()).then(|| {
            let known = sets.iter().position(|&known| known == set);
            let name = numbered("__S", known.unwrap_or(sets.len()) as u64);
            sets.extend(known.is_none().then_some(set));
            quote!(const PREFIXES: &'static [&'static __::Prefix] = #name;)
        });
        let words = self.stem_words(index);
        let multiples = Literal::usize_unsuffixed(self.stems.made[index].len());
        let (spaced, coherent) = (!stem.written.no_space, stem.written.coherent.is_some());
        let name = reference(&stem.item.name);
        quote! {
            impl __::Stem for #name {
                const TEXT: __::StemText = __::StemText {
                    words: #words, multiples: #multiples, spaced: #spaced, coherent: #coherent,
                };
                #prefixes
            }
        }
    }
}

//! The tables in which a program looks up a system's units at run time.
//!
//! Constants in `isq-types` work out each row from the row's type, so a name from another
//! invocation needs no special care. The macro says what the rows share.

mod folding;
mod index;
mod kinds;
mod short;
mod stems;

use proc_macro2::TokenStream;
use quote::quote;

use self::index::{Entry, Index, Role};
use super::Expander;
use super::names::{foreign_name, reference};
use super::text::listed_names;
use crate::ast::{Spelling, Usage};
use crate::model::{Target, Unit};

/// The prefixes whose short symbols are listed whole, so that one step finds them.
const COMMON: [char; 7] = ['k', 'm', 'M', 'c', 'µ', 'u', 'n'];

impl Expander<'_, '_> {
    /// `prefixes` are those that any unit takes.
    pub(super) fn system_tables(&self, prefixes: &[usize]) -> TokenStream {
        let Some(system) = &self.model.written.name else {
            return TokenStream::new();
        };
        let (model, id, name) = (self.model, self.invocation.0, reference(system));
        let parents: Vec<_> = model.parents.iter().copied().map(foreign_name).collect();
        let homes = quote!(&[#(<#parents as __::DeclaredSystem>::HOME),*]);
        let dictionaries = quote!(&[#(<#parents as __::DeclaredSystem>::DICTIONARY),*]);

        let stems = self.stem_table(prefixes);
        let kinds = (model.quantities.iter().enumerate())
            .filter(|(index, quantity)| {
                (quantity.facts.as_ref())
                    .is_some_and(|facts| facts.kind == Target::Declared(*index))
            })
            .map(|(_, quantity)| reference(&quantity.written.item.name));
        let products = self.product_lists(self.products());
        let spelt = self.product_lists(self.spelt_products());
        let index = self.index_fields(prefixes);
        quote! {
            #stems
            static __TABLE: __::SystemTable = __::SystemTable {
                id: #id, parents: #homes, stems: &__STEMS, products: #products,
                kinds: &[#(<#kinds as __::Keyed<__::SpecFacts>>::KEY),*],
            };
            static __DICTIONARY: __::Dictionary = __::Dictionary {
                parents: #dictionaries, stems: &__STEMS, products: #spelt,
                origins: __ORIGINS,
                #index
            };
            #[inline] fn __table() -> &'static __::SystemTable { &__TABLE }
            #[inline] fn __dictionary() -> &'static __::Dictionary { &__DICTIONARY }
            #[diagnostic::do_not_recommend]
            impl __::DeclaredSystem for #name {
                const HOME: __::Home<__::SystemTable> = __::Home::new(__table, #id, #homes);
                const DICTIONARY: __::Home<__::Dictionary> =
                    __::Home::new(__dictionary, #id, #dictionaries);
            }
            #[diagnostic::do_not_recommend]
            impl __::System for #name {}
        }
    }

    fn products(&self) -> impl Iterator<Item = &Unit<'_>> {
        (self.model.units.iter()).filter(|unit| unit.is_product() && unit.facts.is_some())
    }

    fn spelt_products(&self) -> impl Iterator<Item = &Unit<'_>> {
        (self.products()).filter(|unit| !unit.written.spellings.is_empty())
    }

    /// The fields of the `Dictionary` that lead from a text to its unit.
    fn index_fields(&self, prefixes: &[usize]) -> TokenStream {
        let mut index = Index::default();
        for (owner, stem) in self.sound_stems().enumerate() {
            self.list_stem(&mut index, owner, stem);
        }
        for (owner, unit) in self.spelt_products().enumerate() {
            for spelling in &unit.written.spellings {
                let mut entry = spelling_entry(spelling, owner);
                entry.is_product = true;
                index.add_with_text(&spelling.text.value, entry);
            }
        }
        // A prefix that no unit takes is listed too, so that it is never mistaken for another.
        for (at, prefix) in self.model.prefixes.iter().enumerate() {
            let owner = prefixes.binary_search(&at).unwrap_or(prefixes.len());
            for (texts, is_name) in [(&prefix.symbols, false), (&prefix.names, true)] {
                let mut entry = Entry::new(owner, Role::Prefix);
                entry.is_name = is_name;
                for text in texts {
                    index.add_with_text(text, entry);
                }
            }
        }
        index.fields()
    }

    fn list_stem(&self, index: &mut Index, owner: usize, stem: usize) {
        let (model, unit) = (self.model, &self.model.units[stem]);
        let (names, mut offset) = (unit.stem_names(), self.symbols_offset(stem));
        for (texts, listed, role) in [
            (&unit.symbols, &unit.symbols, Role::Symbol),
            (&names, &listed_names(&names), Role::Name),
        ] {
            for (at, text) in texts.iter().enumerate() {
                if !texts[..at].contains(text) {
                    let mut entry = Entry::new(owner, role);
                    entry.offset = offset;
                    index.add(text, entry);
                }
                offset += listed[at].len() + 1;
            }
            offset += 1;
        }
        for (place, &multiple) in
            (0..=u8::MAX).zip([&stem].into_iter().chain(&self.stems.made[stem]))
        {
            for symbol in &model.units[multiple].symbols {
                if place == 0 || symbol.starts_with(COMMON) {
                    index.short_symbols.add(symbol, owner, place);
                }
            }
        }
        for spelling in &unit.written.spellings {
            let mut entry = spelling_entry(spelling, owner);
            if let Some(word) = &spelling.prefix {
                let mut places = (1..=u8::MAX).zip(&self.stems.prefixes[stem]);
                match places.find(|&(_, &prefix)| model.prefixes[prefix].name == word.bare()) {
                    Some((place, _)) => entry.place = place,
                    None => continue,
                }
            }
            index.add_with_text(&spelling.text.value, entry);
        }
    }
}

fn spelling_entry(spelling: &Spelling, owner: usize) -> Entry {
    let role = match spelling.usage {
        Usage::Always => Role::Spelling,
        Usage::Contextual => Role::Contextual,
        Usage::InMixed => Role::InMixed,
        Usage::Confused => Role::Confused,
    };
    let mut entry = Entry::new(owner, role);
    entry.is_name = spelling.text.value.contains(' ');
    entry
}

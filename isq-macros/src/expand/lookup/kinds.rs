//! The table of the kinds that a system's units measure: `SpecTable` of `isq-types`.
//!
//! It holds what the macro knows in full. Any other kind is left to the compiler, as a linked list.

use proc_macro2::{Literal, TokenStream};
use quote::quote;

use crate::algebra::{Key, Ratio, Table};
use crate::ast::Sort;
use crate::expand::Expander;
use crate::expand::text::push_word;
use crate::model::Target;

/// `Field::Kinds` of `isq-types`. [`Expander::tables_of`] has the order of them all.
const KINDS: u8 = 3;

/// The entries of a table, whose keys may include `Dimensionless`.
type Entries = Vec<(Target, Ratio)>;

pub struct Kinds {
    /// Each quantity, with where its terms begin.
    rows: Vec<(Target, usize)>,
    terms: Vec<[u8; 4]>,
}

impl Default for Kinds {
    fn default() -> Self {
        Self {
            rows: Vec::new(),
            terms: vec![[0; 4]],
        }
    }
}

impl Kinds {
    /// Lists the kinds of a unit with all that they lead to, and tells where their terms begin.
    pub fn add(&mut self, expander: &Expander, kinds: &Table) -> Option<usize> {
        let (rows, terms) = (self.rows.len(), self.terms.len());
        let added = self.try_to_add(expander, kinds);
        if added.is_none() {
            self.rows.truncate(rows);
            self.terms.truncate(terms);
        }
        added
    }

    fn try_to_add(&mut self, expander: &Expander, kinds: &Table) -> Option<usize> {
        let (start, mut next) = (self.terms.len(), self.rows.len());
        self.push(KINDS, &entries(kinds)?)?;
        self.terms.push([0; 4]);
        while let Some(&(quantity, _)) = self.rows.get(next) {
            self.rows[next].1 = self.terms.len();
            for (field, table) in (0..).zip(expander.tables_of(quantity)?) {
                self.push(field, &table)?;
            }
            self.terms.push([0; 4]);
            next += 1;
        }
        (self.terms.len() <= u16::MAX.into()).then_some(start)
    }

    /// `None` if a number does not fit its byte.
    fn push(&mut self, field: u8, table: &Entries) -> Option<()> {
        for &(key, exponent) in table {
            let known = self.rows.iter().position(|&(known, _)| known == key);
            let row = known.unwrap_or(self.rows.len());
            self.rows.extend(known.is_none().then_some((key, 0)));
            self.terms.push([
                field,
                row.try_into().ok()?,
                i8::try_from(exponent.numerator).ok()?.cast_unsigned(),
                exponent.denominator.try_into().ok()?,
            ]);
        }
        Some(())
    }

    /// The static `__KINDS`.
    pub fn definition(&self, expander: &Expander) -> TokenStream {
        let (mut names, mut rows) = (String::new(), Vec::new());
        for &(quantity, terms_at) in &self.rows {
            let (name, dimension) = match quantity {
                Target::Declared(index) => {
                    let written = expander.model.quantities[index].written;
                    (written.item.name.bare(), written.dimension.as_ref())
                }
                _ => ("Dimensionless", None),
            };
            let places = [names.len(), terms_at];
            names += name;
            push_word(&mut names, dimension.map_or("", |symbol| &symbol.value));
            let places = places.map(Literal::usize_unsuffixed);
            let quantity = expander.target(quantity, Sort::Quantity);
            rows.push(quote!(__::SpecFacts::of::<#quantity>(&__KINDS, #(#places),*)));
        }
        let terms = Literal::byte_string(self.terms.as_flattened());
        quote! {
            static __KINDS: __::SpecTable = __::SpecTable {
                names: #names, dimension: "", lists: &[],
                rows: &[#(#rows),*], terms: #terms.as_chunks().0,
            };
        }
    }
}

/// `None` if only the compiler knows some.
fn entries(table: &Table) -> Option<Entries> {
    let entry = |&(key, exponent): &(Key, Ratio)| match key {
        Key::Quantity(index) => Some((Target::Declared(index), exponent)),
        _ => None,
    };
    table.entries().iter().map(entry).collect()
}

impl Expander<'_, '_> {
    /// The tables of a quantity in the order of `Field` in `isq-types`, if the macro knows them all.
    fn tables_of(&self, quantity: Target) -> Option<Vec<Entries>> {
        let index = match quantity {
            Target::Declared(index) => index,
            Target::Unity => return Some(Vec::new()),
            Target::Foreign(_) => return None,
        };
        let quantity = &self.model.quantities[index];
        let facts = quantity.facts.as_ref()?;
        let is_exclusive = facts.exclusive.holds(Key::Quantity(index));
        let ratios = is_exclusive
            .then(|| self.ratios(index))
            .into_iter()
            .flatten();
        Some(vec![
            entries(&facts.measure.dim)?,
            entries(&facts.exclusive)?,
            Vec::from_iter(ratios.map(|root| (Target::Declared(root), Ratio::ONE))),
            entries(&facts.measure.kinds)?,
            entries(&facts.measure.sealed)?,
            entries(&facts.needs)?,
            entries(&facts.has)?,
            entries(&facts.recipe_kinds)?,
            Vec::from_iter(quantity.parent.map(|parent| (parent, Ratio::ONE))),
        ])
    }
}

//! The impls that give a kind a role: sealed, exclusive, an angle, a time, or a home of vectors.

use proc_macro2::TokenStream;
use quote::quote;

use super::Expander;
use super::impls::character_type;
use crate::algebra::Key;
use crate::ast::{self, Character};
use crate::model::{Inherited, Target};

impl Expander<'_, '_> {
    pub(super) fn roles(&self) -> TokenStream {
        let mut code = vec![self.duration_kinds(), self.kinds_with_components()];
        for (index, quantity) in self.model.quantities.iter().enumerate() {
            let Some(facts) = &quantity.facts else {
                continue;
            };
            let name = self.key(Key::Quantity(index));
            if quantity.written.angle.is_some() {
                code.push(quote!(impl __::AngleKind for #name {}));
            }
            if let Some((_, seal)) = seal(quantity.written) {
                code.push(quote!(impl __::SealedKind for #name { type Seal = #seal; }));
            }
            if facts.exclusive.holds(Key::Quantity(index)) {
                let ratios = self.ratios(index).rev().fold(quote!(()), |rest, root| {
                    let root = self.key(Key::Quantity(root));
                    quote!((#root, #rest))
                });
                code.push(quote!(impl __::ExclusiveKind for #name { type Ratios = #ratios; }));
            }
        }
        TokenStream::from_iter(code)
    }

    /// The roots that may be the ratio of this exclusive kind to another. The compiler picks among them.
    pub(super) fn ratios(&self, kind: usize) -> impl DoubleEndedIterator<Item = usize> {
        (0..self.model.quantities.len()).filter(move |&index| {
            let quantity = &self.model.quantities[index];
            matches!((quantity.parent, &quantity.facts), (None, Some(facts)) if index != kind
                && facts.exclusive.holds(Key::Quantity(kind))
                && (facts.measure.dim.is_empty() || !facts.measure.dim.is_known()))
        })
    }

    fn duration_kinds(&self) -> TokenStream {
        let (mut code, mut given) = (TokenStream::new(), Vec::new());
        for (second, kind) in self.model.duration_kinds() {
            if !given.contains(&kind) {
                given.push(kind);
                let (kind, second) = (self.key(Key::Quantity(kind)), self.key(Key::Unit(second)));
                code.extend(quote!(impl __::DurationKind for #kind { type Second = #second; }));
            }
        }
        code
    }

    /// Says which kinds have a vector or a tensor among their quantities.
    fn kinds_with_components(&self) -> TokenStream {
        let (mut code, mut given) = (TokenStream::new(), Vec::new());
        for quantity in &self.model.quantities {
            if let Some(facts) = &quantity.facts
                && let Target::Declared(kind) = facts.kind
                && let Inherited::Known(character @ (Character::Vector | Character::Tensor)) =
                    facts.character
                && !given.contains(&(kind, character))
            {
                given.push((kind, character));
                let (kind, character) = (self.key(Key::Quantity(kind)), character_type(character));
                code.extend(quote!(impl __::KindHolds<#character> for #kind {}));
            }
        }
        code
    }
}

/// The seal of a `#[kind]`, as a value and as a type.
pub(super) fn seal(quantity: &ast::Quantity) -> Option<(TokenStream, TokenStream)> {
    quantity.own_kind?;
    Some(match (quantity.gain, quantity.angle) {
        (Some(_), _) => (quote!(__::SealSort::Gain), quote!(__::GainSeal)),
        (_, Some(_)) => (quote!(__::SealSort::Angle), quote!(__::AngleSeal)),
        _ => (quote!(__::SealSort::Plain), quote!(__::PlainSeal)),
    })
}

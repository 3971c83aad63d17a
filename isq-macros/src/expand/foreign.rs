//! The names that only the compiler can look up, and the checks that turn on them.

use proc_macro2::{Group, TokenStream, TokenTree};
use quote::{format_ident, quote};

use super::{Expander, lex};
use crate::ast::Sort;
use crate::check::{Claim, Obligation};
use crate::diagnostics::Place;
use crate::gather::Gather;
use crate::model::{Inherited, Target};
use crate::tokens;

impl Expander<'_, '_> {
    /// Defines `__F0` and the rest.
    ///
    /// A name of the wrong sort fails in a constant. That makes its alias an error type, about
    /// which the compiler says nothing more, however many impls use it.
    pub(super) fn foreign_names(&self) -> TokenStream {
        let definitions = self
            .model
            .foreign
            .iter()
            .enumerate()
            .map(|(index, foreign)| {
                let (alias, written) = (format_ident!("__F{index}"), format_ident!("__W{index}"));
                let (path, sort) = (
                    tokens::stream(&foreign.path.tokens),
                    format!("{:?}", foreign.sort).to_lowercase(),
                );
                let check = placed(
                    lex(&format!("__::checks::is_{sort}::<__W{index}>()")),
                    foreign.path.place,
                );
                quote! {
                    type #written = #path;
                    type #alias = __::checks::Checked<#written, { #check }>;
                }
            });
        definitions.into_stream()
    }

    pub(super) fn obligation(&self, obligation: &Obligation) -> TokenStream {
        let quantity = |target| self.target(target, Sort::Quantity);
        let (check, arguments) = match &obligation.claim {
            Claim::RecipeMatches {
                quantity: child,
                parent,
                recipe,
            } => (
                "recipe_matches",
                vec![
                    self.product(recipe, Sort::Quantity),
                    quantity(Target::Declared(*child)),
                    quantity(*parent),
                ],
            ),
            Claim::Defines {
                unit,
                kind,
                definition,
            } => {
                let unit = self.target(Target::Declared(*unit), Sort::Unit);
                (
                    "defines",
                    vec![self.product(definition, Sort::Unit), unit, quantity(*kind)],
                )
            }
            Claim::Fits { unit, spec } => {
                let spec = match spec {
                    Inherited::Known(spec) => self.product(spec, Sort::Quantity),
                    Inherited::From(origin) => format!("<__F{origin} as __::NamedOrigin>::Spec"),
                };
                ("fits", vec![self.product(unit, Sort::Unit), spec])
            }
        };
        // Lints take placed code for the user's own, so it holds plain names alone.
        let names: Vec<String> = (0..arguments.len())
            .map(|index| format!("__A{index}"))
            .gather();
        let aliases = names
            .iter()
            .zip(&arguments)
            .map(|(name, argument)| format!("type {name} = {argument};"));
        let aliases = lex(&aliases.joined(""));
        let call = placed(
            lex(&format!("__::checks::{check}::<{}>();", names.join(", "))),
            obligation.place,
        );
        quote!(const _: () = { #aliases #call };)
    }
}

/// Puts all of `code` at `place`, so that an error in it points there.
fn placed(code: TokenStream, place: Place) -> TokenStream {
    let move_token = |mut token: TokenTree| {
        if let TokenTree::Group(group) = &token {
            token = Group::new(group.delimiter(), placed(group.stream(), place)).into();
        }
        token.set_span(place.start);
        token
    };
    code.into_iter().map(move_token).into_stream()
}

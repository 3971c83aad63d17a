//! The items that a user names: a type for each entry, and a value for each unit and constant.

use proc_macro2::{Group, Ident, Span, TokenStream, TokenTree};
use quote::{format_ident, quote};

use super::{Expander, lex};
use crate::ast::{Item, Sort};
use crate::diagnostics::Errors;
use crate::model::ConstantFacts;
use crate::tokens::{self, Word};

impl Expander<'_, '_> {
    pub(super) fn items(&self) -> TokenStream {
        let (model, krate, visibility) = (self.model, self.krate, self.visibility());
        let mut code = Vec::new();
        if let Some(name) = &model.written.name {
            let (docs, name) = (self.system_docs(), ident(name));
            code.push(quote!(#docs #visibility struct #name {}));
        }
        let marker = |item: &Item, docs: TokenStream| {
            let (name, aliases) = (ident(&item.name), self.aliases_of(item));
            quote!(#docs #visibility struct #name {} #aliases)
        };
        for (index, quantity) in model
            .quantities
            .iter()
            .enumerate()
            .filter(|(_, entry)| entry.facts.is_some())
        {
            code.push(marker(&quantity.written.item, self.quantity_docs(index)));
        }
        for (index, origin) in model
            .origins
            .iter()
            .enumerate()
            .filter(|(_, entry)| entry.facts.is_some())
        {
            code.push(marker(&origin.written.item, self.origin_docs(index)));
        }
        for (index, unit) in model.units.iter().enumerate() {
            let Some(facts) = &unit.facts else { continue };
            let (name, docs, value_docs) = (
                ident(&unit.item.name),
                self.unit_docs(index),
                self.unit_value_docs(index),
            );
            code.push(if unit.is_product() {
                let (product, aliases) = (
                    self.outside(&self.canonical(&facts.definition, Sort::Unit)),
                    self.aliases_of(&unit.item),
                );
                quote!(#docs #visibility type #name = #product; #aliases)
            } else {
                marker(&unit.item, docs)
            });
            code.push(quote!(#value_docs #visibility const #name: #krate::UnitValue<#name> = #krate::UnitValue::new();));
        }
        for (index, constant) in model.constants.iter().enumerate() {
            code.extend(
                constant
                    .facts
                    .as_ref()
                    .map(|facts| self.constant(index, facts)),
            );
        }
        code.into_iter().collect()
    }

    fn constant(
        &self,
        index: usize,
        ConstantFacts { spec, amount }: &ConstantFacts,
    ) -> TokenStream {
        let item = &self.model.constants[index].written.item;
        let (spec, unit) = (
            self.canonical(spec, Sort::Quantity),
            self.canonical(&amount.unit, Sort::Unit),
        );
        let sign = if amount.sign < 0 { "-" } else { "" };
        let size = match amount.literal {
            Some(number) => format!("{}e{}", number.digits, number.power),
            None => format!(
                "<{} as __::MagnitudeList>::VALUE.to_f64()",
                self.table_in_full(&amount.magnitude)
            ),
        };
        let definition = self.outside(&format!(
            "__::Quantity<{spec}, {unit}> = __::checks::constant({sign}{size})"
        ));
        let (docs, visibility, name, aliases) = (
            self.constant_docs(index),
            self.visibility(),
            ident(&item.name),
            self.aliases_of(item),
        );
        quote!(#docs #visibility const #name: #definition; #aliases)
    }

    /// Re-exports, so that an alias names both the type and the value.
    fn aliases_of(&self, item: &Item) -> TokenStream {
        let alias = |alias: &Word| {
            let (visibility, name, alias) = (self.visibility(), ident(&item.name), ident(alias));
            quote!(#visibility use #name as #alias;)
        };
        item.aliases.iter().map(alias).collect()
    }

    /// The errors, and an error type for each faulty entry, so that its uses raise no more.
    pub(super) fn errors_and_stubs(&self, errors: &Errors) -> TokenStream {
        let Some((leading, others)) = errors.0.split_first() else {
            return TokenStream::new();
        };
        let (faulty, leading) = (
            format_ident!("__Faulty{:x}", self.invocation.0),
            leading.to_tokens(),
        );
        let mut code = quote!(type #faulty = #leading;);
        code.extend(others.iter().map(|error| error.to_tokens()));
        for (item, sort, _) in self.model.items().filter(|&(_, _, is_sound)| !is_sound) {
            let (visibility, name) = (self.visibility(), ident(&item.name));
            code.extend(
                (sort != Sort::Constant)
                    .then(|| quote!(#[doc(hidden)] #visibility type #name = #faulty;)),
            );
            code.extend(
                matches!(sort, Sort::Unit | Sort::Constant)
                    .then(|| quote!(#[doc(hidden)] #visibility const #name: #faulty = loop {};)),
            );
            code.extend(self.aliases_of(item));
        }
        code
    }

    pub(super) fn visibility(&self) -> TokenStream {
        tokens::stream(&self.model.written.visibility)
    }

    /// Lexes text for use outside the block that defines `__` and the foreign names.
    fn outside(&self, code: &str) -> TokenStream {
        self.spelled_out(lex(code))
    }

    fn spelled_out(&self, code: TokenStream) -> TokenStream {
        let spell = |token: TokenTree| match &token {
            TokenTree::Group(group) => TokenTree::from(Group::new(
                group.delimiter(),
                self.spelled_out(group.stream()),
            ))
            .into(),
            TokenTree::Ident(name) if name == "__" => {
                let krate = self.krate;
                quote!(#krate::__private)
            }
            TokenTree::Ident(name) => match name
                .to_string()
                .strip_prefix("__F")
                .and_then(|index| index.parse::<usize>().ok())
            {
                Some(index) => tokens::stream(&self.model.foreign[index].path.tokens),
                None => token.into(),
            },
            _ => token.into(),
        };
        code.into_iter().map(spell).collect()
    }
}

/// The name at the user's place but in the macro's context, where lints on style and on unused
/// items stay quiet with no `allow`, which a `forbid` in the user's crate would refuse.
pub(super) fn ident(name: &Word) -> Ident {
    let mut ident = name.ident.clone();
    ident.set_span(ident.span().resolved_at(Span::call_site()));
    ident
}

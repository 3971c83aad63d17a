//! The modules that a declaration asks for: groups of its items, symbols, and aliases.

use proc_macro2::TokenStream;
use quote::quote;

use super::items::ident;
use super::{Expander, lex};
use crate::ast::Sort;
use crate::gather::{Directory, Gather};
use crate::model::{Unit, UnitFacts};
use crate::tokens::{self, Word};

impl Expander<'_, '_> {
    pub(super) fn modules(&self) -> TokenStream {
        let system = self.model.written;
        let mut code = TokenStream::new();
        for (index, module) in system.modules.iter().enumerate() {
            if !module.faulty {
                code.extend(self.module(
                    &module.name,
                    self.module_docs(module),
                    &self.members(index),
                ));
            }
        }
        if let Some(name) = &system.symbols_module {
            let docs = quote! {
                /// Each unit as a value under its symbol: `5.0 * km`.
                ///
                /// Import the ones you need by name: a constant `t` in scope breaks every `let t`.
            };
            code.extend(self.module(name, docs, &self.for_each_symbol(Self::symbol_constant)));
        }
        if let Some(name) = &system.aliases_module {
            let docs = quote! {
                /// Each unit as a `const fn` under its symbol, for any number type: `km(5.0)`.
            };
            code.extend(self.module(name, docs, &self.for_each_symbol(Self::alias_function)));
        }
        code
    }

    fn module(&self, name: &Word, docs: TokenStream, body: &str) -> TokenStream {
        let (krate, visibility, name, body) =
            (self.krate, self.visibility(), ident(name), lex(body));
        quote!(#docs #visibility mod #name { use #krate::__private as __; #body })
    }

    fn members(&self, module: usize) -> String {
        let mut names = String::new();
        for (item, ..) in self.model.items() {
            if item.modules.contains(&module) {
                names += &item
                    .names()
                    .map(|name| format!("{},", name.text))
                    .joined("");
            }
        }
        format!("{} use super::{{{names}}};", self.inner_visibility())
    }

    /// One item for each symbol that can be a Rust name. Others than ASCII would raise lints.
    fn for_each_symbol(&self, item: fn(&Self, &str, &Unit, &UnitFacts) -> String) -> String {
        let (visibility, mut code, mut taken) =
            (self.inner_visibility(), String::new(), Directory::new());
        for (index, unit) in self.model.units.iter().enumerate() {
            let Some(facts) = &unit.facts else { continue };
            for symbol in &unit.symbols {
                if let Some(name) = tokens::ascii_name(symbol)
                    && taken.insert(symbol.clone(), index).is_none()
                {
                    let docs = self.link_to_unit(unit, "super::");
                    code += &format!(
                        "#[doc = {docs:?}] {visibility} {}\n",
                        item(self, &name, unit, facts)
                    );
                }
            }
        }
        code
    }

    fn symbol_constant(&self, name: &str, unit: &Unit, _: &UnitFacts) -> String {
        format!(
            "const {name}: __::UnitValue<super::{0}> = super::{0};",
            unit.item.name.text
        )
    }

    fn alias_function(&self, name: &str, unit: &Unit, facts: &UnitFacts) -> String {
        let unit = format!("super::{}", unit.item.name.text);
        // Written out where it is known, or the compiler would work it out for each function.
        let spec = match &facts.measure.kinds {
            kinds if kinds.is_known() => format!(
                "__::KindOf<{}>",
                self.product_under("super::", kinds, Sort::Quantity)
            ),
            _ => format!("<{unit} as __::Unit>::Kind"),
        };
        // This fails at the call, for a scale with an offset zero.
        let no_offset = facts
            .origin
            .map(|_| format!("+ __::checks::Unambiguous<{unit}>"))
            .unwrap_or_default();
        format!(
            "const fn {name}<R: __::NumberOf<{spec}> {no_offset}>(value: R) -> __::Quantity<{spec}, {unit}, R> {{ __::checks::constant(value) }}"
        )
    }

    /// The system's visibility, as it must be written one module further down.
    fn inner_visibility(&self) -> String {
        match &self.model.written.visibility[..] {
            [] => "pub(super)".to_owned(),
            [_, tokens::Token::Group(scope)] => {
                let scope = tokens::text(&scope.tokens);
                let path = scope.strip_prefix("in ").unwrap_or(&scope);
                match path.split("::").next() {
                    Some("self") => format!("pub(in super{})", &path["self".len()..]),
                    Some("super") => format!("pub(in super::{path})"),
                    _ => format!("pub(in {})", path.replace('$', "")),
                }
            }
            _ => "pub".to_owned(),
        }
    }
}

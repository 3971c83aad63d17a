//! Rules on symbols and long names: printed text must read back as what it was.

use std::collections::{HashMap, HashSet};

use super::Checker;
use crate::ast::Text;

impl Checker<'_, '_> {
    /// Two base dimensions with one symbol would print alike.
    pub(super) fn dimension_symbols_differ(&mut self) {
        let mut owners = HashMap::new();
        for quantity in &self.model.written.quantities {
            if let (Some(symbol), None) = (&quantity.dimension, &quantity.parent)
                && let Some(owner) = owners.insert(&symbol.value, &quantity.item.name.text)
            {
                self.errors.push(symbol.place.error(format!(
                    "`{owner}` already has the dimension {:?}: choose another symbol, or make `{}` a child of `{owner}`",
                    symbol.value, quantity.item.name.text
                )));
            }
        }
    }

    /// Text that is blank, or that runs into the number before it, cannot be parsed.
    pub(super) fn text_is_readable(&mut self) {
        let system = self.model.written;
        let prefixes = system
            .prefix_sets
            .iter()
            .flat_map(|set| &set.prefixes)
            .filter_map(|prefix| prefix.meaning.as_ref());
        let symbols = system
            .units
            .iter()
            .flat_map(|unit| &unit.symbols)
            .chain(prefixes.flat_map(|(symbols, _)| symbols));
        let names = system
            .units
            .iter()
            .flat_map(|unit| &unit.names)
            .flat_map(|name| [&name.singular].into_iter().chain(&name.plural));
        let dimensions = system
            .quantities
            .iter()
            .filter_map(|quantity| quantity.dimension.as_ref());
        for Text { value, place } in symbols.chain(names).chain(dimensions) {
            let fault = match value.chars().next() {
                None => "this text is empty: write at least one character",
                _ if value.trim() != value => "this text begins or ends with a space: remove that",
                _ if value.contains(char::is_control) => {
                    "this text holds a control character: remove that"
                }
                Some('0'..='9' | '.' | '+' | '-') => {
                    "this text would be read as a part of the number before it: begin it with a letter"
                }
                Some(_) => continue,
            };
            self.errors.push(place.error(fault));
        }
    }

    /// One symbol means one unit. Prefixed units have already given way to written ones.
    pub(super) fn unit_symbols_differ(&mut self) {
        let mut owners: HashMap<&str, usize> = HashMap::new();
        let mut blamed = HashSet::new();
        for (index, unit) in self.model.units.iter().enumerate() {
            let stem = unit.prefixed.map_or(index, |prefixed| prefixed.stem);
            for (position, symbol) in unit
                .symbols
                .iter()
                .enumerate()
                .filter(|(_, symbol)| !symbol.is_empty())
            {
                let Some(owner) = owners.insert(symbol, index) else {
                    continue;
                };
                let (name, owner_name) = (
                    &unit.item.name.text,
                    &self.model.units[owner].item.name.text,
                );
                let is_new = blamed.insert(stem);
                match (unit.prefixed, unit.written.prefixes.first()) {
                    (None, _) => self.errors.push(unit.written.symbols[position].place.error(if owner == index {
                        format!("the symbol {symbol:?} is listed twice: remove one")
                    } else {
                        format!("the symbol {symbol:?} already belongs to `{owner_name}`: give `{name}` another")
                    })),
                    (Some(_), Some(prefixes)) if is_new && owner != index => self.errors.push(prefixes.place().error(format!(
                        "the symbol {symbol:?} would mean both `{owner_name}` and `{name}`: leave one of those prefixes out"
                    ))),
                    (Some(_), _) => {}
                }
            }
        }
    }
}

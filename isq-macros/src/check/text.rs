//! Rules on symbols and long names: printed text must read back as what it was.

use super::Checker;
use crate::ast::{System, Text};
use crate::gather::{Directory, Gather};

impl Checker<'_, '_> {
    /// Two base dimensions with one symbol would print alike.
    pub(super) fn dimension_symbols_differ(&mut self) {
        let (quantities, mut owners) = (&self.model.written.quantities, Directory::new());
        for (index, quantity) in quantities.iter().enumerate() {
            if let (Some(symbol), None) = (&quantity.dimension, &quantity.parent)
                && let Some(owner) = owners.insert(symbol.value.clone(), index)
            {
                let owner = &quantities[owner].item.name.text;
                self.errors.push(symbol.place.error(format!(
                    "`{owner}` already has the dimension {:?}: choose another symbol, or make `{}` a child of `{owner}`",
                    symbol.value, quantity.item.name.text
                )));
            }
        }
    }

    /// Text that is blank, or that runs into the number before it, cannot be parsed.
    pub(super) fn text_is_readable(&mut self) {
        for Text { value, place } in texts(self.model.written) {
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
        let mut owners = Directory::new();
        let mut blamed = vec![false; self.model.units.len()];
        for (index, unit) in self.model.units.iter().enumerate() {
            let stem = unit.prefixed.map_or(index, |prefixed| prefixed.stem);
            for (position, symbol) in unit
                .symbols
                .iter()
                .enumerate()
                .filter(|(_, symbol)| !symbol.is_empty())
            {
                let Some(owner) = owners.insert(symbol.clone(), index) else {
                    continue;
                };
                let (name, owner_name) = (
                    &unit.item.name.text,
                    &self.model.units[owner].item.name.text,
                );
                let is_new = !std::mem::replace(&mut blamed[stem], true);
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

/// Every symbol and long name.
fn texts(system: &System) -> Vec<&Text> {
    let mut lists: Vec<&[Text]> = Vec::new();
    for unit in &system.units {
        lists.push(&unit.symbols);
        for name in &unit.names {
            lists.push(std::slice::from_ref(&name.singular));
            lists.push(name.plural.as_slice());
        }
    }
    for set in &system.prefix_sets {
        for prefix in &set.prefixes {
            if let Some((symbols, _)) = &prefix.meaning {
                lists.push(symbols);
            }
        }
    }
    for quantity in &system.quantities {
        lists.push(quantity.dimension.as_slice());
    }
    lists.into_iter().flatten().gather()
}

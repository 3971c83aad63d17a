//! What printing and parsing know of a system.

use std::fmt::Write;

use super::Expander;
use crate::model::Model;

/// The written units that have a symbol, and the units that their prefixes make.
pub struct Stems {
    /// For each written unit, its prefixed units.
    made: Vec<Vec<usize>>,
}

impl Stems {
    pub fn new(model: &Model) -> Stems {
        let mut made = vec![Vec::new(); model.written.units.len()];
        for (index, unit) in model.units.iter().enumerate() {
            if let (Some(prefixed), Some(_)) = (unit.prefixed, &unit.facts) {
                made[prefixed.stem].push(index);
            }
        }
        Stems { made }
    }

    /// The stem of a unit, and its place among that stem's prefixed units, from 1.
    fn locate(&self, model: &Model, index: usize) -> (usize, usize) {
        model.units[index].prefixed.map_or((index, 0), |prefixed| {
            let earlier = self.made[prefixed.stem].partition_point(|&other| other < index);
            (prefixed.stem, earlier + 1)
        })
    }
}

impl Expander<'_, '_> {
    /// The type `NamedUnit::Text`.
    pub(super) fn unit_text(&self, index: usize) -> String {
        let (stem, prefix) = self.stems.locate(self.model, index);
        let stem = &self.model.units[stem].item.name.text;
        format!("__::Affixed<{stem}, {prefix}>")
    }

    /// The prefixes, and the text of each stem.
    pub(super) fn text_tables(&self) -> String {
        let (mut code, mut sets) = (String::new(), Vec::new());
        for stem in self.sound_stems() {
            code += &self.stem_impl(stem, &mut sets);
        }
        for (index, prefix) in self.model.prefixes.iter().enumerate() {
            if sets.iter().any(|set| set.contains(&index)) {
                let _ = write!(
                    code,
                    "const __P{index}: &__::Prefix = &__::Prefix {{ symbols: &{:?}, names: &{:?} }};",
                    prefix.symbols, prefix.names
                );
            }
        }
        for (index, set) in sets.iter().enumerate() {
            let members: String = set.iter().map(|prefix| format!("__P{prefix},")).collect();
            let _ = write!(code, "const __S{index}: &[&__::Prefix] = &[{members}];");
        }
        code
    }

    fn sound_stems(&self) -> impl Iterator<Item = usize> {
        (0..self.model.written.units.len()).filter(|&index| {
            let unit = &self.model.units[index];
            !unit.is_product() && unit.facts.is_some()
        })
    }

    /// `sets` holds each distinct list of prefixes.
    fn stem_impl(&self, index: usize, sets: &mut Vec<Vec<usize>>) -> String {
        let stem = &self.model.units[index];
        let (mut set, mut taken) = (Vec::new(), Vec::new());
        for unit in self.stems.made[index]
            .iter()
            .map(|&made| &self.model.units[made])
        {
            let Some(prefixed) = unit.prefixed else {
                continue;
            };
            set.push(prefixed.prefix);
            let prefixes = &self.model.prefixes[prefixed.prefix].symbols;
            if unit.symbols.len() < prefixes.len() * stem.symbols.len() {
                let all = (prefixes.iter()).flat_map(|prefix| {
                    stem.symbols
                        .iter()
                        .map(move |stem| format!("{prefix}{stem}"))
                });
                taken.extend(all.filter(|symbol| !unit.symbols.contains(symbol)));
            }
        }
        let prefixes = if set.is_empty() {
            String::new()
        } else {
            let at = sets
                .iter()
                .position(|known| *known == set)
                .unwrap_or_else(|| {
                    sets.push(set);
                    sets.len() - 1
                });
            format!("const PREFIXES: &'static [&'static __::Prefix] = __S{at};")
        };
        let names = stem.stem_names().into_iter().flat_map(<[String; 2]>::from);
        format!(
            "impl __::Stem for {} {{
                const TEXT: &'static __::StemText = &__::StemText {{ symbols: &{:?}, names: &{:?}, taken: &{taken:?}, spaced: {} }};
                {prefixes}
            }}",
            stem.item.name.text,
            stem.symbols,
            Vec::from_iter(names),
            !stem.written.no_space,
        )
    }
}

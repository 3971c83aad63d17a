//! What printing and parsing know of a system.

use std::collections::BTreeSet;
use std::fmt::Write;

use super::{Expander, lookup};
use crate::model::{Model, Target};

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
        format!("__N{prefix}<{stem}>")
    }

    /// The prefixes, and the text of each stem.
    pub(super) fn text_tables(&self) -> String {
        let (mut code, mut sets) = (String::new(), Vec::new());
        for stem in self.sound_stems() {
            code += &self.stem_impl(stem, &mut sets);
        }
        // Each literal in a type is a constant that the compiler checks, so these are written once.
        for place in 0..=sets.iter().map(Vec::len).max().unwrap_or(0) {
            let _ = write!(code, "type __N{place}<__S> = __::Affixed<__S, {place}>;");
        }
        let mut used = Vec::new();
        for (index, prefix) in self.model.prefixes.iter().enumerate() {
            if let Some(magnitude) = &prefix.magnitude
                && sets.iter().any(|set| set.contains(&index))
            {
                used.push(index);
                let _ = write!(
                    code,
                    "const __P{index}: &__::Prefix = &__::Prefix {{ symbols: &{:?}, names: &{:?}, size: <{} as __::Sizing>::SIZE }};",
                    prefix.symbols,
                    prefix.names,
                    self.table(magnitude),
                );
            }
        }
        for (index, set) in sets.iter().enumerate() {
            let members: String = set.iter().map(|prefix| format!("__P{prefix},")).collect();
            let _ = write!(code, "const __S{index}: &[&__::Prefix] = &[{members}];");
        }
        let origins: String = (self
            .model
            .origins
            .iter()
            .filter(|origin| origin.facts.is_some()))
        .map(|origin| {
            format!(
                "<{} as __::Keyed<&__::OriginFacts>>::KEY,",
                origin.written.item.name.text
            )
        })
        .collect();
        let _ = write!(code, "const __ORIGINS: &[&__::OriginFacts] = &[{origins}];");
        code + &self.system_impl(&used)
    }

    /// The table for run time. Constants in `isq-core` work out each row from the row's type, so a
    /// name from another invocation needs no special care.
    fn system_impl(&self, prefixes: &[usize]) -> String {
        let Some(system) = &self.model.written.name else {
            return String::new();
        };
        let (model, id) = (self.model, self.invocation.0);
        let parents: String = (model.parents.iter())
            .map(|parent| format!("<__F{parent} as __::System>::HOME,"))
            .collect();
        let stems: String = (self.sound_stems())
            .map(|stem| {
                format!(
                    "<{} as __::Keyed<&__::StemFacts>>::KEY,",
                    model.units[stem].item.name.text
                )
            })
            .collect();
        let products: String = (model.units.iter().filter(|unit| unit.is_product()))
            .filter_map(|unit| unit.facts.as_ref())
            .map(|facts| {
                format!(
                    "<{} as __::Listed<__::Base>>::LIST,",
                    self.table(&facts.definition)
                )
            })
            .collect();
        let kinds: String = (model.quantities.iter().enumerate())
            .filter(|(index, quantity)| {
                (quantity.facts.as_ref())
                    .is_some_and(|facts| facts.kind == Target::Declared(*index))
            })
            .map(|(_, quantity)| {
                format!(
                    "<{} as __::Keyed<&__::SpecFacts>>::KEY,",
                    quantity.written.item.name.text
                )
            })
            .collect();
        let prefix_list: String = prefixes
            .iter()
            .map(|prefix| format!("__P{prefix},"))
            .collect();

        let (mut by_rarity, mut names) = ([const { Vec::new() }; 3], Vec::new());
        for (place, stem) in (1..).zip(self.sound_stems()) {
            let family = [stem]
                .into_iter()
                .chain(self.stems.made[stem].iter().copied());
            for (prefix, unit) in family.enumerate() {
                for symbol in &model.units[unit].symbols {
                    let is_common = symbol.starts_with(['k', 'm', 'M', 'c', 'µ', 'u', 'n']);
                    let rarity = if prefix == 0 {
                        0
                    } else {
                        2 - usize::from(is_common)
                    };
                    by_rarity[rarity].push((symbol.clone(), [place, prefix]));
                }
            }
            let own = model.units[stem]
                .stem_names()
                .into_iter()
                .flat_map(<[String; 2]>::from);
            names.extend(own.map(|name| (name.to_ascii_lowercase(), [place, 0])));
        }
        // The commoner units take the slots that one probe reaches.
        let symbols = by_rarity.concat();
        names.dedup();
        let longest_prefix = prefixes
            .iter()
            .flat_map(|&prefix| &model.prefixes[prefix].names)
            .map(String::len)
            .max();
        let longest = symbols
            .iter()
            .chain(&names)
            .map(|(text, _)| text.len())
            .max();
        let letters = symbols
            .iter()
            .chain(&names)
            .flat_map(|(text, _)| text.chars());
        let signs = String::from_iter(BTreeSet::from_iter(
            letters.filter(|letter| !letter.is_ascii_alphabetic()),
        ));
        format!(
            "static __TABLE: __::SystemTable = __::SystemTable {{
                id: {id}, parents: &[{parents}], stems: &[{stems}], prefixes: &[{prefix_list}],
                products: &[{products}], kinds: &[{kinds}], symbols: {}, names: {}, longest: {},
                signs: {signs:?}, origins: __ORIGINS,
            }};
            #[diagnostic::do_not_recommend]
            impl __::System for {} {{ const HOME: __::Home = __::Home::new(&__TABLE, {id}, &[{parents}]); }}",
            lookup::table(&symbols, true),
            lookup::table(&names, false),
            longest.unwrap_or(0) + longest_prefix.unwrap_or(0),
            system.text,
        )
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
                const TEXT: &'static __::StemText = &__::StemText {{ symbols: &{:?}, names: &{:?}, taken: &{taken:?}, spaced: {}, coherent: {} }};
                {prefixes}
            }}",
            stem.item.name.text,
            stem.symbols,
            Vec::from_iter(names),
            !stem.written.no_space,
stem.written.coherent.is_some(),
        )
    }
}

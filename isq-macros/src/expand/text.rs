//! What printing and parsing know of a system.

use super::Expander;

impl Expander<'_, '_> {
    /// The constants that [`Self::unit_text`] refers to.
    pub(super) fn text_tables(&self) -> String {
        let is_used = |index: usize| {
            self.model
                .units
                .iter()
                .any(|unit| unit.prefixed.is_some_and(|made| made.prefix == index))
        };
        let prefixes = self
            .model
            .prefixes
            .iter()
            .enumerate()
            .filter(|&(index, _)| is_used(index));
        prefixes
            .map(|(index, prefix)| {
                format!("const __P{index}: &__::PrefixText = &__::PrefixText {{ symbols: &{:?}, names: &{:?} }};", prefix.symbols, prefix.names)
            })
            .collect()
    }

    /// An expression of the type `UnitText`.
    pub(super) fn unit_text(&self, index: usize) -> String {
        let unit = &self.model.units[index];
        match unit.prefixed {
            Some(made) => {
                let stem = &self.model.units[made.stem].item.name.text;
                format!(
                    "__::UnitText {{ prefix: ::core::option::Option::Some(__P{}), ..<{stem} as __::NamedUnit>::TEXT }}",
                    made.prefix
                )
            }
            None => format!(
                "__::UnitText {{ prefix: ::core::option::Option::None, symbols: &{:?}, names: &{:?}, spaced: {} }}",
                unit.symbols,
                unit.stem_names(),
                !unit.written.no_space,
            ),
        }
    }
}

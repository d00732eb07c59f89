//! A flag whose value is one of a library's named choices.

use clap::builder::{PossibleValuesParser, TypedValueParser};

pub(crate) fn one_of<T: Copy + Send + Sync + 'static>(
    all: &'static [T],
    name: fn(T) -> &'static str,
) -> impl TypedValueParser<Value = T> {
    PossibleValuesParser::new(all.iter().map(|&choice| name(choice))).try_map(move |given| {
        all.iter()
            .copied()
            .find(|&choice| name(choice) == given)
            .ok_or("no such value")
    })
}

//! Parses a flag whose value names one of a library's choices, as `--model stems` does.
//!
//! The libraries do not depend on clap, so their enums cannot derive its `ValueEnum`. Each has a
//! list `ALL` and a method `name` instead.

use clap::builder::{PossibleValuesParser, TypedValueParser};

/// A parser that accepts the name of any of `choices`. clap lists the names in the help text.
pub(crate) fn one_of<T: Copy + Send + Sync + 'static>(
    choices: &'static [T],
    name_of: fn(T) -> &'static str,
) -> impl TypedValueParser<Value = T> {
    let names = choices.iter().map(|&choice| name_of(choice));
    PossibleValuesParser::new(names).try_map(move |given_name| {
        let choice = choices
            .iter()
            .find(|&&choice| name_of(choice) == given_name);
        choice.copied().ok_or("no such value")
    })
}

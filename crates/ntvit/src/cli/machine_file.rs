//! The machine file that a command is given.

use std::path::{Path, PathBuf};

use anyhow::anyhow;
use ntvit_core::PathSemiring;
use ntvit_text::notation::{NotationError, Reader, TextMachine};

use crate::cli::console::Console;
use crate::cli::failure::usage;
use crate::cli::model_args::SymbolArgs;
use crate::cli::weights::{Decimal, SemiringName};
pub(crate) use crate::machine::is_att;
use crate::machine::read_file;

#[derive(clap::Args)]
pub(crate) struct MachineArgs {
    /// The machine: AT&T text if the name ends in .att, else expressions
    #[arg(id = "machine", value_name = "MACHINE", value_hint = clap::ValueHint::FilePath)]
    pub(crate) path: PathBuf,

    /// The number of label columns in AT&T text [default: 2]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u16).range(1..=1000))]
    tapes: Option<u16>,

    /// What the weights mean
    #[arg(long, value_name = "NAME", default_value = "tropical")]
    pub(crate) semiring: SemiringName,

    #[command(flatten)]
    symbols: SymbolArgs,
}

impl MachineArgs {
    pub(crate) fn read<W: Decimal>(&self, console: &Console) -> anyhow::Result<TextMachine<W>> {
        let spelling = self.symbols.spelling();
        let tokenizer = |tape| if tape == 0 { spelling.inflected } else { spelling.lemma };
        let tapes = self.tapes.map(usize::from);
        let read = read(&self.path, tapes, &Reader::new(tokenizer, W::read), console)?;
        let found = read.machine.tapes();
        match tapes.filter(|&tapes| tapes != found) {
            Some(tapes) => {
                Err(usage(format_args!("--tapes is {tapes}, but the machine has {found}")))
            }
            None => Ok(read),
        }
    }
}

pub(crate) fn read<W: PathSemiring>(
    path: &Path,
    tapes: Option<usize>,
    reader: &Reader<'_, W>,
    console: &Console,
) -> anyhow::Result<TextMachine<W>> {
    let _spinner = console.spinner("reading the machine");
    let remedy = if is_att(path) && tapes.is_none() { " (read with --tapes 2)" } else { "" };
    let (machine, warnings) = read_file(path, tapes.unwrap_or(2), reader).map_err(|error| {
        match error.cause::<NotationError>() {
            Some(cause) => anyhow!("{}, {cause}{remedy}", path.display()),
            None => error.into(),
        }
    })?;
    warnings.iter().for_each(|warning| console.warn(warning));
    Ok(machine)
}

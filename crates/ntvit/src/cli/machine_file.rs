//! The machine file that a command is given.

use std::path::{Path, PathBuf};

use anyhow::anyhow;
use ntvit_core::PathSemiring;
use ntvit_text::notation::{Reader, TextMachine};

use crate::cli::console::Console;
use crate::cli::failure::usage;
use crate::cli::io::read_text;
use crate::cli::model_args::SymbolArgs;
use crate::cli::weights::{Decimal, SemiringName};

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

pub(crate) fn is_att(path: &Path) -> bool {
    path.to_string_lossy().to_lowercase().trim_end_matches(".gz").ends_with(".att")
}

pub(crate) fn read<W: PathSemiring>(
    path: &Path,
    tapes: Option<usize>,
    reader: &Reader<'_, W>,
    console: &Console,
) -> anyhow::Result<TextMachine<W>> {
    let text = read_text(path, None, console)?;
    let _spinner = console.spinner("reading the machine");
    let is_att = is_att(path);
    let read =
        if is_att { reader.att(&text, tapes.unwrap_or(2)) } else { reader.expression(&text) };
    let remedy = if is_att && tapes.is_none() { " (read with --tapes 2)" } else { "" };
    read.map_err(|error| anyhow!("{}, {error}{remedy}", path.display()))
}

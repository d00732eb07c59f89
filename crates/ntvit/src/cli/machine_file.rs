//! The argument `MACHINE` of `ntvit run` and `ntvit print`, and the flags that say how to read it.
//!
//! A machine's file holds either expressions or *AT&T text*, which has a line for each transition:
//! two states, a label for each tape, and perhaps a weight.

use std::path::PathBuf;

use anyhow::anyhow;

use crate::Error;
use crate::cli::choice::one_of;
use crate::cli::console::Console;
use crate::cli::failure::with_advice;
use crate::cli::model_args::SymbolArgs;
use crate::machine::{Labels, Machine, MachineError, NotationError, Semiring, is_att};

#[derive(clap::Args)]
pub(crate) struct MachineArgs {
    /// The machine: AT&T text, as foma, HFST, lttoolbox and OpenFst write it, or expressions
    #[arg(id = "machine", value_name = "MACHINE", value_hint = clap::ValueHint::FilePath)]
    pub(crate) path: PathBuf,

    /// The number of label columns in AT&T text [default: 2]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u16).range(1..=1000))]
    tapes: Option<u16>,

    /// What a label of AT&T text is: one symbol, as in foma and HFST, or a string [default: detected]
    #[arg(long, value_name = "KIND", value_parser = one_of(Labels::ALL, Labels::name))]
    labels: Option<Labels>,

    /// Which path wins: the lowest sum, the highest sum, or the highest product
    #[arg(long, value_name = "NAME", default_value = "tropical")]
    #[arg(value_parser = one_of(Semiring::ALL, Semiring::name))]
    semiring: Semiring,

    #[command(flatten)]
    pub(crate) symbols: SymbolArgs,
}

impl MachineArgs {
    /// Reads the machine as the flags say, and prints its warnings.
    pub(crate) fn read(&self, console: &Console) -> anyhow::Result<Machine> {
        let mut loader = Machine::loader()
            .semiring(self.semiring)
            .spelling(self.symbols.spelling());
        if let Some(tapes) = self.tapes {
            loader = loader.tapes(tapes.into());
        }
        if let Some(labels) = self.labels {
            loader = loader.labels(labels);
        }

        let _spinner = console.spinner("reading the machine");
        let machine = loader
            .open(&self.path)
            .map_err(|error| self.with_tapes_advice(error))?;
        for warning in machine.warnings() {
            console.warn(warning);
        }
        Ok(machine)
    }

    /// Points to `--tapes` where a wrong number of tapes may have caused `error`.
    fn with_tapes_advice(&self, error: Error) -> anyhow::Error {
        if error.cause::<MachineError>().is_some() {
            return with_advice(error, "change --tapes");
        }
        // AT&T text does not state its number of tapes. If it has three, its third label looks
        // like a bad weight to a reader that assumes two.
        let is_bad_att = is_att(&self.path) && error.cause::<NotationError>().is_some();
        if is_bad_att && self.tapes.is_none() {
            return anyhow!("{error} (read with --tapes 2)");
        }
        error.into()
    }
}

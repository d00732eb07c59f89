//! The machine file that a command is given.

use std::path::PathBuf;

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
    pub(crate) fn read(&self, console: &Console) -> anyhow::Result<Machine> {
        let mut loader = Machine::loader()
            .semiring(self.semiring)
            .spelling(self.symbols.spelling());
        loader = self
            .tapes
            .into_iter()
            .fold(loader, |loader, tapes| loader.tapes(tapes.into()));
        loader = self
            .labels
            .into_iter()
            .fold(loader, |loader, labels| loader.labels(labels));
        let _spinner = console.spinner("reading the machine");
        let machine = loader.open(&self.path).map_err(|error| {
            let is_in_att = is_att(&self.path) && error.cause::<NotationError>().is_some();
            if error.cause::<MachineError>().is_some() {
                with_advice(error, "change --tapes")
            } else if is_in_att && self.tapes.is_none() {
                anyhow::anyhow!("{error} (read with --tapes 2)")
            } else {
                error.into()
            }
        })?;
        machine
            .warnings()
            .iter()
            .for_each(|warning| console.warn(warning));
        Ok(machine)
    }
}

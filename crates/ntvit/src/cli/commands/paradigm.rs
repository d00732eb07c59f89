//! `ntvit paradigm`.

use crate::cli::console::Console;

#[derive(clap::Args)]
pub(crate) struct Args {}

pub(crate) fn run(_: Args, _: &Console) -> anyhow::Result<()> {
    anyhow::bail!("not written yet")
}

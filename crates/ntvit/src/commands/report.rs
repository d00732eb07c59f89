//! `ntvit report`.

use crate::console::Console;

#[derive(clap::Args)]
pub(crate) struct Args {}

pub(crate) fn run(_args: Args, _console: &Console) -> anyhow::Result<()> {
    anyhow::bail!("not built yet")
}

//! `ntvit print`.

use std::path::PathBuf;

use crate::alignment::{Aligner, Model};
use crate::cli::choice::one_of;
use crate::cli::console::Console;
use crate::cli::failure::usage;
use crate::cli::io::Output;
use crate::cli::machine_file::MachineArgs;
use crate::cli::model_args::{blame, show_warnings};
use crate::files::Content;
use crate::machine::{Machine, Warning};

#[derive(Clone, Copy, clap::ValueEnum)]
enum Target {
    /// AT&T text
    Att,
    /// Graphviz
    Dot,
}

#[derive(clap::Args)]
#[command(
    after_help = "Example:\n  ntvit print edit.ntm --to dot | dot -Tsvg > edit.svg\n  ntvit print --model stems holte holen --to dot"
)]
pub(crate) struct Args {
    /// The notation to write
    #[arg(long, value_name = "TARGET", default_value = "att")]
    to: Target,

    /// Where to write [default: standard output]
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,

    /// Print this built-in edit model; two or more words then take the place of MACHINE
    #[arg(long, value_name = "NAME", value_parser = one_of(Model::ALL, Model::name))]
    model: Option<Model>,

    #[command(flatten)]
    machine: MachineArgs,

    /// For an edit model: print the machine that aligns these words
    #[arg(value_name = "WORD", conflicts_with_all = ["tapes", "labels", "semiring"])]
    words: Vec<String>,
}

pub(crate) fn run(args: Args, console: &Console) -> anyhow::Result<()> {
    let content = Content::Notation(if matches!(args.to, Target::Dot) {
        "dot"
    } else {
        "att"
    });
    let file = args.model.is_none().then_some(&args.machine.path);
    let output = Output::create(args.output.as_deref(), content, file)?;
    let is_whole = args.model.is_none() && args.words.is_empty();
    let machine = if is_whole {
        args.machine.read(console)?
    } else {
        for_words(&args, console)?
    };
    let text = match args.to {
        Target::Att => {
            let att = machine.to_att()?;
            if let Some(warning @ Warning::LabelsNotShown(labels)) = machine.att_warning(&att) {
                console.warn(format_args!(
                    "{warning}; run it with --labels {}",
                    labels.name()
                ));
            }
            att
        }
        Target::Dot => machine.to_dot(),
    };
    output.finish_with(text.as_bytes())
}

fn for_words(args: &Args, console: &Console) -> anyhow::Result<Machine> {
    let (builder, mut words) = (
        args.machine.symbols.apply_to(Aligner::builder()),
        args.words.clone(),
    );
    let builder = match args.model {
        Some(model) => {
            let first = args
                .machine
                .path
                .to_str()
                .ok_or_else(|| usage("a word must be UTF-8"))?;
            words.insert(0, first.to_owned());
            builder.model(model)
        }
        None => builder.machine_file(&args.machine.path),
    };
    if words.len() < 2 {
        return Err(usage(
            "give two or more words to print the machine that aligns them",
        ));
    }
    let aligner = builder.build()?;
    show_warnings(&aligner, console);
    aligner
        .machine_for(&words)
        .map_err(|error| blame(&words, error))
}

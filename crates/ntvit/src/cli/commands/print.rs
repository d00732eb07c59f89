//! `ntvit print` writes a machine as AT&T text, or as a drawing for Graphviz.
//!
//! | command line | the machine that is printed |
//! |---|---|
//! | `print edit.ntm` | the one in the file |
//! | `print edit.ntm swum swim` | the one that aligns these words, by the edit model in the file |
//! | `print --model stems swum swim` | the one that aligns these words, by a built-in edit model |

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
enum PrintFormat {
    /// AT&T text
    Att,
    /// Graphviz
    Dot,
}

impl PrintFormat {
    /// The usual extension of such a file.
    fn extension(self) -> &'static str {
        match self {
            Self::Att => "att",
            Self::Dot => "dot",
        }
    }
}

#[derive(clap::Args)]
#[command(
    after_help = "Example:\n  ntvit print edit.ntm --to dot | dot -Tsvg > edit.svg\n  ntvit print --model stems holte holen --to dot"
)]
pub(crate) struct Args {
    /// The notation to write
    #[arg(long, value_name = "TARGET", default_value = "att")]
    to: PrintFormat,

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
    let content = Content::Notation(args.to.extension());
    let output = Output::create(args.output.as_deref(), content, args.machine_file())?;
    let machine = if args.machine_file().is_some() && args.words.is_empty() {
        args.machine.read(console)?
    } else {
        args.aligning_machine(console)?
    };
    let text = match args.to {
        PrintFormat::Att => att_text(&machine, console)?,
        PrintFormat::Dot => machine.to_dot(),
    };
    output.finish_with(text.as_bytes())
}

/// The machine as AT&T text, with a warning if `ntvit run` would misread its labels without a flag.
fn att_text(machine: &Machine, console: &Console) -> anyhow::Result<String> {
    let text = machine.to_att()?;
    if let Some(warning @ Warning::LabelsNotShown(labels)) = machine.att_warning(&text) {
        console.warn(format_args!(
            "{warning}; run it with --labels {}",
            labels.name()
        ));
    }
    Ok(text)
}

impl Args {
    /// The machine's file. With `--model` there is none, and the argument `MACHINE` holds the first
    /// word.
    fn machine_file(&self) -> Option<&PathBuf> {
        match self.model {
            Some(_) => None,
            None => Some(&self.machine.path),
        }
    }

    /// All the words on the command line.
    fn words_to_align(&self) -> anyhow::Result<Vec<String>> {
        let mut words = self.words.clone();
        if self.machine_file().is_none() {
            let Some(first_word) = self.machine.path.to_str() else {
                return Err(usage("a word must be UTF-8"));
            };
            words.insert(0, first_word.to_owned());
        }
        Ok(words)
    }

    /// The machine that the edit model gives for aligning the words.
    fn aligning_machine(&self, console: &Console) -> anyhow::Result<Machine> {
        let words = self.words_to_align()?;
        if words.len() < 2 {
            return Err(usage(
                "give two or more words to print the machine that aligns them",
            ));
        }
        let builder = self.machine.symbols.apply_to(Aligner::builder());
        let builder = match self.model {
            Some(model) => builder.model(model),
            None => builder.machine_file(&self.machine.path),
        };
        let aligner = builder.build()?;
        show_warnings(&aligner, console);
        aligner
            .machine_for(&words)
            .map_err(|error| blame(&words, error))
    }
}

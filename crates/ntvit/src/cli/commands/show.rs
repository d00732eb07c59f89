//! `ntvit show`.

use std::io::{self, Write};
use std::num::NonZeroUsize;
use std::ops::ControlFlow;
use std::path::PathBuf;

use align::align_several;
use anyhow::anyhow;
use unicode_width::UnicodeWidthStr;

use crate::alignment::{Alignment, Step, Wanted};
use crate::cli::console::Console;
use crate::cli::failure::usage;
use crate::cli::io::{Output, quoted};
use crate::cli::model_args::{ModelArgs, explain};
use crate::cli::terminal::Colour;
use crate::files::Content;

#[derive(clap::Args)]
#[command(
    after_help = "Example:\n  ntvit show swum swim\n  ntvit show swum swim --draw trellis.svg\n  ntvit show -- -ings -ing"
)]
pub(crate) struct Args {
    /// An inflected form and its lemma, or three or more words
    #[arg(value_name = "WORD", required = true, num_args = 2..)]
    words: Vec<String>,

    /// Print every cheapest alignment
    #[arg(long, conflicts_with = "nbest")]
    all: bool,

    /// Print the N cheapest alignments
    #[arg(long, value_name = "N")]
    nbest: Option<NonZeroUsize>,

    /// Also draw the trellis and the best path, as SVG
    #[arg(long, value_name = "FILE.svg")]
    draw: Option<PathBuf>,

    #[command(flatten)]
    model: ModelArgs,
}

type Row = Vec<Option<String>>;

struct Printer<'a> {
    output: Output,
    gap: &'a str,
    separator: &'a str,
    printed: usize,
    most: usize,
    failure: Option<io::Error>,
}

pub(crate) fn run(args: Args, console: &Console) -> anyhow::Result<()> {
    let options = args.model.options();
    let sides = [options.spelling.inflected, options.spelling.lemma];
    let mut printer = Printer {
        output: Output::standard()?,
        gap: &args.model.gap,
        separator: sides.map(|side| side.segmentation.separator()).into_iter().max().unwrap_or(""),
        printed: 0,
        most: args.nbest.map_or(usize::MAX, NonZeroUsize::get),
        failure: None,
    };
    let wanted = args.nbest.map(|_| Wanted::All).or(args.all.then_some(Wanted::Cheapest));
    let words: Vec<_> = args.words.iter().map(String::as_str).collect();
    let blame = |error| {
        let words: Vec<_> = words.iter().map(|word| quoted(word)).collect();
        anyhow!("{}: {}", words.join(" and "), explain(error))
    };
    let searched = if let [inflected, lemma] = words[..] {
        let aligner = args.model.aligner(console)?;
        let blame =
            |error: crate::Error| error.cause().copied().map_or_else(|| error.into(), blame);
        if let Some(path) = &args.draw {
            let picture = Output::create(Some(path), Content::Picture, &args.model.machine)?;
            picture.finish_with(aligner.draw(inflected, lemma).map_err(blame)?.as_bytes())?;
            if path.as_os_str() == "-" {
                return Ok(());
            }
        }
        match wanted {
            None => aligner.align(inflected, lemma).map(|best| _ = printer.pair(&best)),
            Some(wanted) => aligner.visit(inflected, lemma, wanted, |next| printer.pair(&next)),
        }
        .map_err(blame)
    } else if args.draw.is_some() {
        return Err(usage("--draw needs just two words"));
    } else if args.model.is_for_pairs() {
        return Err(usage("filters, costs, machines and two kinds of symbols need just two words"));
    } else {
        let spinner = console.spinner("searching");
        align_several(&words, wanted, options, |stack| {
            spinner.finish_and_clear();
            printer.stack(&stack.rows, &[], &format!("\ncost {}", stack.cost))
        })
        .map_err(blame)
    };
    printer.failure.map_or(Ok(()), Err)?;
    printer.output.finish()?;
    searched
}

impl Printer<'_> {
    fn pair(&mut self, alignment: &Alignment) -> ControlFlow<()> {
        let text = str::to_owned;
        let rows = [
            alignment.columns().map(|column| column.inflected.map(text)).collect(),
            alignment.columns().map(|column| column.lemma.map(text)).collect(),
            alignment.columns().map(|column| Some(column.step.letter().into())).collect(),
        ];
        self.stack(&rows, alignment.steps(), &format!("  cost {}", alignment.cost()))
    }

    /// Prints `rows` with their columns lined up, and `ending` straight after the last. `steps`
    /// give the columns their colours.
    fn stack(&mut self, rows: &[Row], steps: &[Step], ending: &str) -> ControlFlow<()> {
        let cell = |row: &Row, column: usize| row[column].as_deref().unwrap_or(self.gap).to_owned();
        let width = |column| rows.iter().map(|row| cell(row, column).width()).max().unwrap_or(0);
        let widths: Vec<_> = (0..rows[0].len()).map(|column| width(column).max(1)).collect();
        let line = |row| {
            let (mut line, mut padding) = (Vec::new(), String::new());
            for (column, width) in widths.iter().enumerate() {
                let cell = cell(row, column);
                line.push((padding, None));
                padding = " ".repeat(width - cell.width()) + self.separator;
                let has_gap = rows.iter().any(|row| row[column].is_none());
                let colour = match steps.get(column) {
                    Some(Step::Delete) => Some(Colour::Red),
                    Some(Step::Insert) => Some(Colour::Green),
                    Some(Step::Substitute) => Some(Colour::Yellow),
                    _ => has_gap.then_some(Colour::Yellow),
                };
                line.push((cell, colour));
            }
            line
        };
        let lines: Vec<_> = rows.iter().map(line).collect();
        let mut write = || {
            for (place, line) in lines.iter().enumerate() {
                self.output.write_all(if place + self.printed == 0 { b"" } else { b"\n" })?;
                line.iter()
                    .try_for_each(|(text, colour)| self.output.write_coloured(text, *colour))?;
            }
            writeln!(self.output, "{ending}")
        };
        self.failure = write().err();
        self.printed += 1;
        if self.failure.is_some() || self.printed == self.most {
            ControlFlow::Break(())
        } else {
            ControlFlow::Continue(())
        }
    }
}

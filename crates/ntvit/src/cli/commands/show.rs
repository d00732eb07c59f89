//! `ntvit show`.

use std::io::{self, Write};
use std::num::NonZeroUsize;
use std::ops::ControlFlow;
use std::path::PathBuf;

use unicode_width::UnicodeWidthStr;

use crate::alignment::{Alignment, SetAlignment, Step, Wanted};
use crate::cli::console::Console;
use crate::cli::failure::usage;
use crate::cli::io::Output;
use crate::cli::model_args::{ModelArgs, blame};
use crate::cli::terminal::Colour;
use crate::files::Content;

#[derive(clap::Args)]
#[command(
    after_help = "Example:\n  ntvit show swum swim\n  ntvit show swum swim --draw trellis.svg\n  ntvit show --model sounds kæt kɒt kʌt\n  ntvit show -- -ings -ing"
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

/// More alignments than this are announced.
const MANY: usize = 1000;

enum Found {
    Pair(Alignment),
    Set(SetAlignment),
}

type Row = Vec<Option<String>>;

struct Printer<'a> {
    output: Output,
    gap: &'a str,
    separator: &'a str,
    printed: usize,
    max_printed: usize,
    failure: Option<io::Error>,
}

pub(crate) fn run(args: Args, console: &Console) -> anyhow::Result<()> {
    let (aligner, words) = (args.model.aligner(console)?, &args.words[..]);
    let mut printer = Printer {
        output: Output::standard()?,
        gap: aligner.gap(),
        separator: aligner
            .spelling()
            .separators()
            .into_iter()
            .max()
            .unwrap_or(""),
        printed: 0,
        max_printed: args.nbest.map_or(usize::MAX, NonZeroUsize::get),
        failure: None,
    };
    if let Some(path) = &args.draw {
        let [inflected, lemma] = words else {
            return Err(usage("--draw needs just two words"));
        };
        let picture = Output::create(Some(path), Content::Picture, &args.model.machine)?;
        let svg = aligner
            .draw(inflected, lemma)
            .map_err(|error| blame(words, error))?;
        picture.finish_with(svg.as_bytes())?;
        if path.as_os_str() == "-" {
            return Ok(());
        }
    }
    let spinner = (words.len() > 2).then(|| console.spinner("searching"));
    let wanted = args
        .nbest
        .map(|_| Wanted::All)
        .or(args.all.then_some(Wanted::Cheapest));
    // With --all, the first ones wait until it is known whether a flood follows.
    let mut waiting = args.all.then(Vec::new);
    let mut show = |found: Found| {
        if let Some(held) = waiting.as_mut().filter(|held| held.len() < MANY) {
            held.push(found);
            return ControlFlow::Continue(());
        }
        spinner
            .iter()
            .for_each(|spinner| spinner.finish_and_clear());
        if let Some(held) = waiting.take() {
            console.warn("more than 1,000 alignments are equally cheap, and all follow; --nbest N prints only N");
            held.iter().try_for_each(|found| printer.print(found))?;
        }
        printer.print(&found)
    };
    let searched = match (words, wanted) {
        ([a, b], None) => aligner.align(a, b).map(|best| _ = show(Found::Pair(best))),
        ([a, b], Some(wanted)) => aligner.visit(a, b, wanted, |next| show(Found::Pair(next))),
        (_, None) => aligner
            .align_set(words)
            .map(|best| _ = show(Found::Set(best))),
        (_, Some(wanted)) => aligner.visit_set(words, wanted, |next| show(Found::Set(next))),
    };
    drop(spinner);
    _ = waiting
        .iter()
        .flatten()
        .try_for_each(|found| printer.print(found));
    printer.failure.map_or(Ok(()), Err)?;
    printer.output.finish()?;
    searched.map_err(|error| blame(words, error))
}

impl Printer<'_> {
    fn print(&mut self, found: &Found) -> ControlFlow<()> {
        match found {
            Found::Pair(pair) => {
                let rows = [
                    pair.columns()
                        .map(|column| column.inflected.map(str::to_owned))
                        .collect(),
                    pair.columns()
                        .map(|column| column.lemma.map(str::to_owned))
                        .collect(),
                    pair.columns()
                        .map(|column| Some(column.step.letter().into()))
                        .collect(),
                ];
                self.stack(&rows, pair.steps(), &format!("  cost {}", pair.cost()))
            }
            Found::Set(set) => {
                let doubt = if set.is_proven_best() {
                    ""
                } else {
                    " (not proven best)"
                };
                self.stack(set.rows(), &[], &format!("\ncost {}{doubt}", set.cost()))
            }
        }
    }

    /// Prints `rows` with their columns lined up, and `ending` straight after the last. `steps`
    /// give the columns their colours.
    fn stack(&mut self, rows: &[Row], steps: &[Step], ending: &str) -> ControlFlow<()> {
        let cell = |row: &Row, column: usize| row[column].as_deref().unwrap_or(self.gap).to_owned();
        let width = |column| {
            rows.iter()
                .map(|row| cell(row, column).width())
                .max()
                .unwrap_or(0)
        };
        let widths: Vec<_> = (0..rows[0].len())
            .map(|column| width(column).max(1))
            .collect();
        let has_gap = |column: usize| rows.iter().any(|row| row[column].is_none());
        let has_gap = Vec::from_iter((0..widths.len()).map(has_gap));
        let line = |row| {
            let (mut line, mut padding) = (Vec::new(), String::new());
            for (column, width) in widths.iter().enumerate() {
                let cell = cell(row, column);
                line.push((padding, None));
                padding = " ".repeat(width - cell.width()) + self.separator;
                let colour = match steps.get(column) {
                    Some(Step::Delete) => Some(Colour::Red),
                    Some(Step::Insert) => Some(Colour::Green),
                    Some(Step::Substitute) => Some(Colour::Yellow),
                    _ => has_gap[column].then_some(Colour::Yellow),
                };
                line.push((cell, colour));
            }
            line
        };
        let lines: Vec<_> = rows.iter().map(line).collect();
        let mut write = || {
            for (place, line) in lines.iter().enumerate() {
                self.output.write_all(if place + self.printed == 0 {
                    b""
                } else {
                    b"\n"
                })?;
                line.iter()
                    .try_for_each(|(text, colour)| self.output.write_coloured(text, *colour))?;
            }
            writeln!(self.output, "{ending}")
        };
        self.failure = write().err();
        self.printed += 1;
        if self.failure.is_some() || self.printed == self.max_printed {
            ControlFlow::Break(())
        } else {
            ControlFlow::Continue(())
        }
    }
}

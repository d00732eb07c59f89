//! `ntvit show` aligns the words on the command line, and prints them one above the other:
//!
//! ```text
//! swu_m
//! sw_im
//! KKDIK  cost 2
//! ```
//!
//! A *gap*, here `_`, stands where a word has no symbol. For two words, the last row names the
//! *step* in each column: keep, substitute, delete or insert. Three or more words are a *set*, and
//! have no such row.

use std::io::{self, Write};
use std::num::NonZeroUsize;
use std::ops::ControlFlow;
use std::path::{Path, PathBuf};

use indicatif::{HumanCount, ProgressBar};
use unicode_width::UnicodeWidthStr;

use crate::alignment::{Aligner, Alignment, SetAlignment, Step, Wanted};
use crate::cli::console::Console;
use crate::cli::failure::usage;
use crate::cli::io::{Output, is_standard_stream};
use crate::cli::model_args::{ModelArgs, blame};
use crate::cli::terminal::Colour;
use crate::files::Content;

/// `--all` warns before it prints more alignments than this. The number is set by hand, above what
/// anyone would read on a screen.
const MANY_ALIGNMENTS: usize = 1000;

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

pub(crate) fn run(args: Args, console: &Console) -> anyhow::Result<()> {
    let aligner = args.model.aligner(console)?;
    let output = Output::standard()?;
    if let Some(path) = &args.draw {
        args.draw_trellis(&aligner, path)?;
        // Text after the picture on standard output would spoil the SVG.
        if is_standard_stream(path) {
            return Ok(());
        }
    }

    // Only the search for a set takes long enough to need a spinner.
    let is_set = args.words.len() > 2;
    let mut printer = AlignmentPrinter {
        output,
        console,
        gap: aligner.gap(),
        separator: column_separator(&aligner),
        spinner: is_set.then(|| console.spinner("searching")),
        held_back: args.all.then(Vec::new),
        printed: 0,
        max_printed: args.nbest.map_or(usize::MAX, NonZeroUsize::get),
        write_error: None,
    };
    let searched = args.search(&aligner, |grid| printer.accept(grid));
    // The alignments that were found are printed even if the search then failed.
    printer.finish()?;
    searched.map_err(|error| blame(&args.words, error))
}

impl Args {
    /// Draws the trellis, the graph whose paths are all the alignments of two words.
    fn draw_trellis(&self, aligner: &Aligner, path: &Path) -> anyhow::Result<()> {
        let [inflected, lemma] = self.words.as_slice() else {
            return Err(usage("--draw needs just two words"));
        };
        let picture = Output::create(Some(path), Content::Picture, &self.model.machine)?;
        let svg = aligner
            .draw(inflected, lemma)
            .map_err(|error| blame(&self.words, error))?;
        picture.finish_with(svg.as_bytes())
    }

    /// Which alignments to go through, or `None` for only the best.
    fn wanted(&self) -> Option<Wanted> {
        if self.nbest.is_some() {
            // They come in the order of their cost, and the printer stops after N.
            Some(Wanted::All)
        } else if self.all {
            Some(Wanted::Cheapest)
        } else {
            None
        }
    }

    /// Gives each wanted alignment to `visit`, until that breaks off.
    fn search(
        &self,
        aligner: &Aligner,
        mut visit: impl FnMut(AlignmentGrid) -> ControlFlow<()>,
    ) -> crate::Result<()> {
        let words = self.words.as_slice();
        let Some(wanted) = self.wanted() else {
            let best = match words {
                [inflected, lemma] => AlignmentGrid::of_pair(&aligner.align(inflected, lemma)?),
                _ => AlignmentGrid::of_set(&aligner.align_set(words)?),
            };
            _ = visit(best);
            return Ok(());
        };
        match words {
            [inflected, lemma] => aligner.visit(inflected, lemma, wanted, |pair| {
                visit(AlignmentGrid::of_pair(&pair))
            }),
            _ => aligner.visit_set(words, wanted, |set| visit(AlignmentGrid::of_set(&set))),
        }
    }
}

/// What stands between two columns: a space if either word has spaces between its symbols.
fn column_separator(aligner: &Aligner) -> &'static str {
    let separators = aligner.spelling().separators();
    let visible = separators.into_iter().find(|text| !text.is_empty());
    visible.unwrap_or("")
}

/// An alignment of a pair or of a set, in the shape in which it is printed.
struct AlignmentGrid {
    /// The rows, all of one length. A cell is a symbol, or `None` for a gap.
    rows: Vec<Vec<Option<String>>>,
    /// The step in each column. A set has none.
    steps: Vec<Step>,
    /// The text that follows the last cell, and gives the cost.
    ending: String,
}

impl AlignmentGrid {
    fn of_pair(pair: &Alignment) -> Self {
        let mut inflected = Vec::new();
        let mut lemma = Vec::new();
        let mut step_letters = Vec::new();
        for column in pair.columns() {
            inflected.push(column.inflected.map(str::to_owned));
            lemma.push(column.lemma.map(str::to_owned));
            step_letters.push(Some(column.step.letter().to_string()));
        }
        Self {
            rows: vec![inflected, lemma, step_letters],
            steps: pair.steps().to_vec(),
            ending: format!("  cost {}", pair.cost()),
        }
    }

    fn of_set(set: &SetAlignment) -> Self {
        let mut ending = format!("\ncost {}", set.cost());
        if !set.is_proven_best() {
            ending += " (not proven best)";
        }
        Self {
            rows: set.rows().to_vec(),
            steps: Vec::new(),
            ending,
        }
    }

    /// The width of each column on the screen, where `食` takes two places. A column is at least
    /// one place wide, even if it holds only a combining accent.
    fn column_widths(&self, gap: &str) -> Vec<usize> {
        let mut widths = vec![1; self.rows[0].len()];
        for row in &self.rows {
            for (width, cell) in widths.iter_mut().zip(row) {
                let text = cell.as_deref().unwrap_or(gap);
                *width = text.width().max(*width);
            }
        }
        widths
    }

    /// The colour of a column that has an edit or, in a set, a gap.
    fn colour(&self, column: usize) -> Option<Colour> {
        match self.steps.get(column) {
            Some(Step::Delete) => Some(Colour::Red),
            Some(Step::Insert) => Some(Colour::Green),
            Some(Step::Substitute) => Some(Colour::Yellow),
            _ if self.rows.iter().any(|row| row[column].is_none()) => Some(Colour::Yellow),
            _ => None,
        }
    }
}

/// Prints alignments as the search finds them, and tells the search when to stop.
struct AlignmentPrinter<'a> {
    output: Output,
    console: &'a Console,
    /// How a gap is printed.
    gap: &'a str,
    /// What stands between two columns.
    separator: &'a str,
    /// The spinner, which is shown until the first alignment is printed.
    spinner: Option<ProgressBar>,
    /// With `--all`, the first alignments wait here until it is known whether they are many, so
    /// that the warning can come before them. It is `None` once they are printed.
    held_back: Option<Vec<AlignmentGrid>>,
    printed: usize,
    max_printed: usize,
    /// The error that stopped the printing. It waits here since the search cannot pass it on.
    write_error: Option<io::Error>,
}

impl AlignmentPrinter<'_> {
    /// Takes the next alignment, and says whether more are wanted.
    fn accept(&mut self, grid: AlignmentGrid) -> ControlFlow<()> {
        if let Some(held_back) = &mut self.held_back
            && held_back.len() < MANY_ALIGNMENTS
        {
            held_back.push(grid);
            return ControlFlow::Continue(());
        }
        self.clear_spinner();
        if self.held_back.is_some() {
            self.console.warn(format_args!(
                "more than {} alignments are equally cheap, and all follow; --nbest N prints only N",
                HumanCount(MANY_ALIGNMENTS as u64)
            ));
            self.print_held_back()?;
        }
        self.print(&grid)
    }

    /// Prints what is still held back, and flushes the output.
    fn finish(mut self) -> anyhow::Result<()> {
        self.clear_spinner();
        _ = self.print_held_back();
        match self.write_error {
            Some(error) => Err(error.into()),
            None => self.output.finish(),
        }
    }

    fn clear_spinner(&mut self) {
        if let Some(spinner) = self.spinner.take() {
            spinner.finish_and_clear();
        }
    }

    fn print_held_back(&mut self) -> ControlFlow<()> {
        for grid in self.held_back.take().unwrap_or_default() {
            self.print(&grid)?;
        }
        ControlFlow::Continue(())
    }

    /// Prints one alignment. It breaks off if that failed, or was the last one wanted.
    fn print(&mut self, grid: &AlignmentGrid) -> ControlFlow<()> {
        self.write_error = self.write_grid(grid).err();
        self.printed += 1;
        if self.write_error.is_some() || self.printed == self.max_printed {
            ControlFlow::Break(())
        } else {
            ControlFlow::Continue(())
        }
    }

    fn write_grid(&mut self, grid: &AlignmentGrid) -> io::Result<()> {
        // An empty line separates two alignments.
        if self.printed > 0 {
            writeln!(self.output)?;
        }
        let widths = grid.column_widths(self.gap);
        for row in 0..grid.rows.len() {
            if row > 0 {
                writeln!(self.output)?;
            }
            self.write_row(grid, row, &widths)?;
        }
        writeln!(self.output, "{}", grid.ending)
    }

    /// Writes the cells of a row, each but the last padded to its column's width.
    fn write_row(&mut self, grid: &AlignmentGrid, row: usize, widths: &[usize]) -> io::Result<()> {
        for (column, cell) in grid.rows[row].iter().enumerate() {
            let text = cell.as_deref().unwrap_or(self.gap);
            self.output.write_coloured(text, grid.colour(column))?;
            let is_last = column + 1 == widths.len();
            if !is_last {
                let padding = " ".repeat(widths[column] - text.width());
                write!(self.output, "{padding}{}", self.separator)?;
            }
        }
        Ok(())
    }
}

//! `ntvit report` writes a web page about a word list, and up to two tables beside it.
//!
//! The *suspects* are the pairs that are probably mistakes, such as ⟨walked, talk⟩. The *gaps* are
//! the forms that the list seems to lack. In the table of suspects, a person *marks* the pairs that
//! are fine, and `--checked` keeps those pairs out of the next report.

use std::io::Write;
use std::path::{Path, PathBuf};

use crate::WordList;
use crate::cli::console::{Console, counted};
use crate::cli::failure::{usage, with_advice};
use crate::cli::io::{ListArgs, Output, STANDARD_STREAM};
use crate::cli::model_args::ModelArgs;
use crate::files::{Content, TableFormat, table_format};
use crate::report::{Checked, Report, Reporter, refuse_to_replace_marks};

#[derive(clap::Args)]
#[command(after_help = "Example:\n  ntvit report words.csv -o report.html --suspects check.xlsx")]
pub(crate) struct Args {
    /// Where to write the page [default: standard output]
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,

    /// Also write all pairs to check as a table: .tsv, .csv, .jsonl or .xlsx
    #[arg(long, value_name = "FILE")]
    suspects: Option<PathBuf>,

    /// Also write the forms that the list seems to lack, as a list that `ntvit build` can read
    #[arg(long, value_name = "FILE")]
    gaps: Option<PathBuf>,

    /// Leave out the pairs with an x under "fine" in an earlier --suspects table; may be repeated
    #[arg(long, value_name = "FILE")]
    checked: Vec<PathBuf>,

    #[command(flatten)]
    lists: ListArgs,

    #[command(flatten)]
    model: ModelArgs,
}

pub(crate) fn run(args: Args, console: &Console) -> anyhow::Result<()> {
    args.refuse_shared_files()?;
    if let Some(path) = &args.suspects {
        refuse_to_replace_marks(path)
            .map_err(|error| with_advice(error, "--checked leaves out the rows marked as fine"))?;
    }
    let files = args.create_files()?;
    let report = args.make_report(console)?;
    files.write(&report)?;
    args.print_summary(&report, console);
    Ok(())
}

impl Args {
    fn page_path(&self) -> &Path {
        self.output.as_deref().unwrap_or(Path::new(STANDARD_STREAM))
    }

    /// The files that are read, which no output may replace.
    fn inputs(&self) -> impl Iterator<Item = &PathBuf> {
        let lists = self.lists.lists.iter();
        lists.chain(&self.model.machine).chain(&self.checked)
    }

    /// Refuses two outputs in one place, and a `--suspects` file that would replace a `--checked`
    /// one.
    fn refuse_shared_files(&self) -> anyhow::Result<()> {
        let page = self.page_path();
        let suspects = self.suspects.as_deref();
        let gaps = self.gaps.as_deref();
        if is_written_to(suspects, page) {
            return Err(usage(
                "the page and --suspects need a file each; give -o another",
            ));
        }
        if is_written_to(gaps, page) {
            return Err(usage(
                "the page and --gaps need a file each; give -o another",
            ));
        }
        if gaps.is_some_and(|gaps| is_written_to(suspects, gaps)) {
            return Err(usage("--suspects and --gaps need a file each"));
        }
        if self
            .checked
            .iter()
            .any(|path| is_written_to(suspects, path))
        {
            return Err(usage(
                "--suspects would replace the marks in the --checked file; give it another name, \
                 and next time give --checked both",
            ));
        }
        Ok(())
    }

    fn create_files(&self) -> anyhow::Result<ReportFiles> {
        Ok(ReportFiles {
            page: Output::create(Some(self.page_path()), Content::Page, self.inputs())?,
            suspects: self.create_table(self.suspects.as_deref())?,
            gaps: self.create_table(self.gaps.as_deref())?,
        })
    }

    /// Opens the table at `path`, if one is wanted, in the format that its name asks for.
    fn create_table(&self, path: Option<&Path>) -> anyhow::Result<Option<TableFile>> {
        let Some(path) = path else {
            return Ok(None);
        };
        let format = table_format(path);
        let output = Output::create(Some(path), Content::Table(format), self.inputs())?;
        Ok(Some(TableFile { format, output }))
    }

    /// Reads the lists and examines them.
    fn make_report(&self, console: &Console) -> anyhow::Result<Report> {
        let aligner = self.model.aligner_or(Reporter::MODEL, console)?;
        let mut reporter = Reporter::new().aligner(aligner);
        if !self.checked.is_empty() {
            reporter = reporter.checked(self.read_marks(console)?);
        }

        // The page repeats how the lists were read, since its reader may not have run the command.
        let recorder = console.recorder();
        let mut report = self.lists.read(&recorder, |list| reporter.report(list))?;
        report.remarks = recorder.into_record();

        for warning in report.unused_marks() {
            console.warn(warning);
        }
        Ok(report)
    }

    /// Reads the tables of `--checked`.
    fn read_marks(&self, console: &Console) -> crate::Result<Checked> {
        let mut tables = WordList::from_paths(&self.checked);
        let checked = Checked::read(&mut tables)?;
        for warning in tables.warnings() {
            console.warn(warning);
        }
        Ok(checked)
    }

    fn print_summary(&self, report: &Report, console: &Console) {
        let page = self.page_path().display();
        let suspects = counted(report.suspects().len() as u64, "pair");
        console.note(format_args!("wrote {page}: {suspects} to check"));
        if !self.checked.is_empty() {
            let dismissed = counted(report.dismissed() as u64, "pair");
            console.note(format_args!("  left out {dismissed} marked as fine"));
        }
        if let Some(path) = &self.gaps {
            let gaps = counted(report.gaps().len() as u64, "proposed form");
            console.note(format_args!("wrote {}: {gaps}", path.display()));
            // If the list lacks very many forms, the table names only a sample of them.
            if let Some(sample) = report.sample() {
                console.warn(sample);
            }
        }
    }
}

/// Whether `table` is wanted, and would be written to the same place as `other`.
fn is_written_to(table: Option<&Path>, other: &Path) -> bool {
    table.is_some_and(|table| Output::is_same_place(table, other))
}

/// The open files of one report.
struct ReportFiles {
    page: Output,
    suspects: Option<TableFile>,
    gaps: Option<TableFile>,
}

/// An open table, of suspects or of gaps.
struct TableFile {
    format: TableFormat,
    output: Output,
}

impl ReportFiles {
    /// Writes all the files before it finishes any, so that a failure to write replaces none.
    fn write(mut self, report: &Report) -> anyhow::Result<()> {
        self.page.write_all(report.page().as_bytes())?;
        self.page.flush()?;
        if let Some(table) = &mut self.suspects {
            report.write_suspects(table.format, &mut table.output)?;
        }
        if let Some(table) = &mut self.gaps {
            report.write_gaps(table.format, &mut table.output)?;
        }

        if let Some(table) = self.suspects {
            table.output.finish()?;
        }
        if let Some(table) = self.gaps {
            table.output.finish()?;
        }
        self.page.finish()
    }
}

//! `ntvit report`.

use std::io::Write;
use std::path::{Path, PathBuf};

use crate::WordList;
use crate::cli::console::{Console, counted};
use crate::cli::failure::{usage, with_advice};
use crate::cli::io::{ListArgs, Output};
use crate::cli::model_args::ModelArgs;
use crate::files::{Content, table_format};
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
    let page_path = args.output.as_deref().unwrap_or(Path::new("-"));
    args.check_places(page_path)?;
    if let Some(path) = &args.suspects {
        refuse_to_replace_marks(path)
            .map_err(|error| with_advice(error, "--checked leaves out the rows marked as fine"))?;
    }
    let inputs = args
        .lists
        .lists
        .iter()
        .chain(&args.model.machine)
        .chain(&args.checked);
    let mut page = Output::create(Some(page_path), Content::Page, inputs.clone())?;
    let create_table = |path: &Path| {
        let format = table_format(path);
        anyhow::Ok((
            format,
            Output::create(Some(path), Content::Table(format), inputs.clone())?,
        ))
    };
    let mut suspects = args.suspects.as_deref().map(create_table).transpose()?;
    let mut gaps = args.gaps.as_deref().map(create_table).transpose()?;

    let mut reporter = Reporter::new().aligner(args.model.aligner_or(Reporter::MODEL, console)?);
    if !args.checked.is_empty() {
        let mut tables = WordList::from_paths(&args.checked);
        let checked = Checked::read(&mut tables)?;
        tables
            .warnings()
            .iter()
            .for_each(|warning| console.warn(warning));
        reporter = reporter.checked(checked);
    }
    let recorder = console.recorder();
    let mut report = args.lists.read(&recorder, |list| reporter.report(list))?;
    report.remarks = recorder.into_record();
    report
        .unused_marks()
        .iter()
        .for_each(|warning| console.warn(warning));

    page.write_all(report.page().as_bytes())?;
    page.flush()?;
    if let Some((format, output)) = &mut suspects {
        report.write_suspects(*format, output)?;
    }
    if let Some((format, output)) = &mut gaps {
        report.write_gaps(*format, output)?;
    }
    suspects
        .into_iter()
        .chain(gaps)
        .try_for_each(|(_, output)| output.finish())?;
    page.finish()?;
    args.summarise(&report, page_path, console);
    Ok(())
}

impl Args {
    fn check_places(&self, page: &Path) -> anyhow::Result<()> {
        let (suspects, gaps) = (self.suspects.as_deref(), self.gaps.as_deref());
        let clash = |first: Option<&Path>, second: Option<&Path>| {
            first
                .zip(second)
                .is_some_and(|(first, second)| Output::is_same_place(first, second))
        };
        let problem = if clash(Some(page), suspects) {
            "the page and --suspects need a file each; give -o another"
        } else if clash(Some(page), gaps) {
            "the page and --gaps need a file each; give -o another"
        } else if clash(suspects, gaps) {
            "--suspects and --gaps need a file each"
        } else if self
            .checked
            .iter()
            .any(|checked| clash(suspects, Some(checked)))
        {
            "--suspects would replace the marks in the --checked file; give it another name, and \
             next time give --checked both"
        } else {
            return Ok(());
        };
        Err(usage(problem))
    }

    fn summarise(&self, report: &Report, page: &Path, console: &Console) {
        let suspects = counted(report.suspects().len() as u64, "pair");
        console.note(format_args!(
            "wrote {}: {suspects} to check",
            page.display()
        ));
        if !self.checked.is_empty() {
            let dismissed = counted(report.dismissed() as u64, "pair");
            console.note(format_args!("  left out {dismissed} marked as fine"));
        }
        if let Some(path) = &self.gaps {
            let gaps = counted(report.gaps().len() as u64, "proposed form");
            console.note(format_args!("wrote {}: {gaps}", path.display()));
            report
                .sample()
                .into_iter()
                .for_each(|sample| console.warn(sample));
        }
    }
}

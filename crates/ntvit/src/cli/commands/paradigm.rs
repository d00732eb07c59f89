//! `ntvit paradigm` prints the paradigms of lemmas.
//!
//! A *paradigm* is the table of a lemma's forms. It has a *cell* for each combination of tags, such
//! as `V+PST` for `sang`. A lemma that the dictionary lacks can be inflected by the dictionary's
//! *generator*, a trained model of forms (`--guess`), or in the same way as a known lemma
//! (`--like`).

use std::io::Write;
use std::path::PathBuf;

use crate::cli::choice::one_of;
use crate::cli::console::Console;
use crate::cli::dictionary_file::{DictionaryFile, with_build_advice};
use crate::cli::failure::with_advice;
use crate::cli::io::{Output, chosen_table_format};
use crate::dictionary::Missing;
use crate::files::{Content, TableFormat};
use crate::paradigm::{Inflector, Mismatch, UnknownLemma, write_table};
use crate::{Dictionary, Error, Paradigm};

#[derive(clap::Args)]
#[command(after_help = "Example:\n  ntvit paradigm verbs.ntv singen\n  \
                        ntvit paradigm verbs.ntv tanzen --like holen -o new.xlsx")]
pub(crate) struct Args {
    #[command(flatten)]
    dictionary: DictionaryFile,

    /// The lemmas whose forms to print
    #[arg(value_name = "LEMMA", required = true)]
    lemmas: Vec<String>,

    /// Fill the empty cells, or a new lemma's table; needs `ntvit build --generator`
    #[arg(long, conflicts_with = "like")]
    guess: bool,

    /// Inflect each lemma as this one is
    #[arg(long, value_name = "LEMMA")]
    like: Option<String>,

    /// Only the cells with this tag, such as a word class; may be repeated
    #[arg(long, value_name = "TAG")]
    tag: Vec<String>,

    /// Where to write the table, which `ntvit build` can read [default: standard output]
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,

    /// The kind of table [default: from the extension of -o, else tsv; columns on a terminal]
    #[arg(long, value_parser = one_of(TableFormat::ALL, TableFormat::name))]
    format: Option<TableFormat>,
}

pub(crate) fn run(args: Args, console: &Console) -> anyhow::Result<()> {
    let path = args.output.as_deref();
    let format = chosen_table_format(args.format, path);
    let mut output = Output::create(path, Content::Table(format), [&args.dictionary.path])?;
    let dictionary = args.dictionary.open()?;
    let paradigms = args.inflect_lemmas(&dictionary, console)?;

    // A person at a terminal gets columns that line up, and a program gets a word list.
    if output.is_terminal() && args.format.is_none() {
        let tables: Vec<String> = paradigms.iter().map(Paradigm::to_string).collect();
        writeln!(output, "{}", tables.join("\n\n"))?;
    } else {
        write_table(&paradigms, format, &mut output)?;
    }
    output.finish()
}

impl Args {
    /// The paradigm of each lemma on the command line.
    fn inflect_lemmas(
        &self,
        dictionary: &Dictionary,
        console: &Console,
    ) -> anyhow::Result<Vec<Paradigm>> {
        let mut inflector = Inflector::new(dictionary).guess(self.guess);
        if let Some(model) = &self.like {
            inflector = inflector.like(model);
        }
        for tag in &self.tag {
            inflector = inflector.tag(tag);
        }

        let _spinner = console.spinner("inflecting");
        let mut paradigms = Vec::new();
        for lemma in &self.lemmas {
            let paradigm = inflector
                .paradigm(lemma)
                .map_err(|error| self.with_inflecting_advice(error))?;
            paradigms.push(paradigm);
        }
        Ok(paradigms)
    }

    /// Adds another way to get a paradigm, where there is one.
    fn with_inflecting_advice(&self, error: Error) -> anyhow::Error {
        // The unknown lemma may be the one given to --like, and then neither flag would help.
        let is_new_lemma = error
            .cause::<UnknownLemma>()
            .is_some_and(|unknown| !unknown.is_model);
        let advice = if is_new_lemma && !self.guess {
            "--like LEMMA or --guess inflects a new one"
        } else if error.cause::<Mismatch>().is_some() {
            "give --like a lemma that is more like it"
        } else if error.cause() == Some(&Missing::Generator) {
            "build it again with --generator, or give --like LEMMA, which needs none"
        } else {
            return with_build_advice(error);
        };
        with_advice(error, advice)
    }
}

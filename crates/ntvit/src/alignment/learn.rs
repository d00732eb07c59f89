//! Learns an edit model from a list of pairs that nobody has aligned.
//!
//! An *edit model* gives a cost to keeping, substituting, deleting or inserting each symbol. The
//! crate `align` has two ways to learn one: it learns every cost from nothing, or it adapts a
//! built-in model. This file samples the list, chooses between the two, and saves the result.

use std::fmt;
use std::io::Write;
use std::path::Path;

use align::{AdaptedCosts, EditModel, LearnedCosts, Model};
use ntvit_text::Spelling;
use ntvit_wordlist::list::{Batch, Sample};

use super::aligner::Aligner;
use super::builder::AlignerBuilder;
use crate::files::{Content, OutputFile};
use crate::machine::is_att;
use crate::{Error, Result, WordList};

/// A longer list is sampled. The number is set by hand: every round of learning reads all pairs,
/// and beyond this many, more of them hardly change the costs.
const MAX_PAIRS: usize = 200_000;

/// Learns what each step costs from pairs alone, from nothing or from a built-in model.
///
/// ```
/// use ntvit::alignment::Learner;
///
/// let pairs = [("swum", "swim"), ("sung", "sing"), ("rung", "ring"), ("drunk", "drink")];
/// let model = Learner::new().learn(&mut ntvit::WordList::from_pairs(pairs))?;
/// let aligner = model.aligner().build()?;
/// assert_eq!(aligner.align("begun", "begin")?.ops(), "KKKSK");
/// # Ok::<(), ntvit::Error>(())
/// ```
#[derive(Clone, Copy, Debug, Default)]
#[must_use]
pub struct Learner {
    model: Model,
    /// The user's choice of symbols. Without one, those of `model` are used.
    spelling: Option<Spelling>,
}

impl Learner {
    /// A pair with a word of more symbols than this is left out.
    pub const MAX_WORD_LENGTH: usize = LearnedCosts::LONGEST_WORD;

    /// A learner that starts from nothing.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adapts this model to the list. With [`Model::Paper`], every cost is learned from nothing.
    pub fn model(mut self, model: Model) -> Self {
        self.model = model;
        self
    }

    /// Sets how words become symbols, instead of what suits the model.
    pub fn spelling(mut self, spelling: Spelling) -> Self {
        self.spelling = Some(spelling);
        self
    }

    /// Learns from the distinct pairs of `list`, or from a fixed sample of 200,000 of them.
    ///
    /// # Errors
    /// Those of reading a [`WordList`], and [`ErrorKind::Data`](crate::ErrorKind::Data) if every
    /// pair is left out.
    pub fn learn(&self, list: &mut WordList) -> Result<LearnedModel> {
        let spelling = self.spelling.unwrap_or(self.model.spelling());
        let sample = read_sample(list, spelling)?;
        list.job_progress().begin("learning")?;

        let rows = sample.into_rows();
        if rows.is_empty() {
            return Err(Error::data("there are no pairs to learn from"));
        }
        let pairs = rows
            .iter()
            .map(|[inflected, lemma, _tags]| (&**inflected, &**lemma));
        let costs = match self.model {
            Model::Paper => {
                let after_round = || ();
                ModelCosts::FromNothing(LearnedCosts::estimate(pairs, spelling, after_round))
            }
            base => ModelCosts::Adapted(AdaptedCosts::estimate(base, pairs, spelling)),
        };
        if costs.pairs() == 0 {
            return Err(Error::data(format!(
                "every pair has a word of more than {} symbols, which is too long to learn from",
                Self::MAX_WORD_LENGTH
            )));
        }
        Ok(LearnedModel {
            left_out: rows.len() - costs.pairs(),
            costs,
            spelling,
        })
    }
}

/// Up to [`MAX_PAIRS`] distinct pairs of `list`. Each thread samples its share, and the samples are
/// then merged.
fn read_sample(list: &mut WordList, spelling: Spelling) -> Result<Sample> {
    let samples = list.process(
        "reading",
        || Sample::new(MAX_PAIRS),
        |sample: &mut Sample, batch: &mut Batch<'_>| add_to_sample(sample, batch, spelling),
        |(), _| Ok(()),
    )?;
    let mut merged = Sample::new(MAX_PAIRS);
    for sample in samples {
        merged = merged.merge(sample);
    }
    Ok(merged)
}

/// The words are normalised and the tags are dropped, so that a pair counts once however it is
/// encoded and however many analyses it has.
fn add_to_sample(sample: &mut Sample, batch: &Batch<'_>, spelling: Spelling) {
    let normalization = spelling.inflected.normalization;
    for row in batch.rows {
        let inflected = normalization.apply(row.inflected);
        let lemma = normalization.apply(row.lemma);
        sample.add([&inflected, &lemma, ""]);
    }
}

/// The result of either way of learning.
#[derive(Clone, Debug)]
enum ModelCosts {
    FromNothing(LearnedCosts),
    Adapted(AdaptedCosts),
}

impl ModelCosts {
    fn pairs(&self) -> usize {
        match self {
            Self::FromNothing(costs) => costs.pairs(),
            Self::Adapted(costs) => costs.pairs(),
        }
    }

    fn model(&self) -> EditModel {
        match self {
            Self::FromNothing(costs) => costs.model(),
            Self::Adapted(costs) => costs.model(),
        }
    }
}

/// What a [`Learner`] has learned. Printing it gives the text of its file.
#[derive(Clone, Debug)]
pub struct LearnedModel {
    costs: ModelCosts,
    spelling: Spelling,
    left_out: usize,
}

impl LearnedModel {
    /// A builder for an aligner with this model and its symbols.
    pub fn aligner(&self) -> AlignerBuilder {
        Aligner::builder()
            .learned_model(self.costs.model())
            .spelling(self.spelling)
    }

    /// The symbols that it was learned for.
    pub fn spelling(&self) -> Spelling {
        self.spelling
    }

    /// The number of distinct pairs that it has learned from.
    pub fn pairs(&self) -> usize {
        self.costs.pairs()
    }

    /// The number of pairs that were left out for a word over [`Learner::MAX_WORD_LENGTH`].
    pub fn left_out(&self) -> usize {
        self.left_out
    }

    /// Writes the file that [`AlignerBuilder::machine_file`] reads.
    ///
    /// # Errors
    /// Those of [`OutputFile`], and [`ErrorKind::Settings`](crate::ErrorKind::Settings) for a name
    /// that would be read as AT&T text.
    pub fn save(&self, path: impl AsRef<Path>) -> Result<()> {
        Self::check_name(path.as_ref())?;
        let mut file = OutputFile::create(path, Content::Notation("ntm"))?;
        write!(file, "{self}")?;
        file.finish()
    }

    /// Refuses a name such as `model.att`, under which the file could not be read again.
    pub(crate) fn check_name(path: &Path) -> Result<()> {
        if is_att(path) {
            let problem = "AT&T text cannot hold a learned model; give it a name that ends in .ntm";
            return Err(Error::settings(problem).in_file(path.display()));
        }
        Ok(())
    }
}

impl fmt::Display for LearnedModel {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.costs {
            ModelCosts::FromNothing(costs) => costs.fmt(formatter),
            ModelCosts::Adapted(costs) => costs.fmt(formatter),
        }
    }
}

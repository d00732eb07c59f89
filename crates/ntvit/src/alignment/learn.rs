//! Learning an edit model from unlabelled pairs.

use std::fmt;
use std::io::Write;
use std::path::Path;

use align::{AdaptedCosts, LearnedCosts, Model};
use ntvit_text::Spelling;
use ntvit_wordlist::list::{Batch, Sample};

use super::aligner::Aligner;
use super::builder::AlignerBuilder;
use crate::files::{Content, OutputFile};
use crate::{Error, Result, WordList};

/// More pairs than this no longer change the costs.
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
    spelling: Option<Spelling>,
}

/// What a [`Learner`] has learned. It prints as its file.
#[derive(Clone, Debug)]
pub struct LearnedModel {
    costs: Costs,
    spelling: Spelling,
    left_out: usize,
}

#[derive(Clone, Debug)]
enum Costs {
    FromNothing(LearnedCosts),
    Adapted(AdaptedCosts),
}

impl Costs {
    fn pairs(&self) -> usize {
        match self {
            Self::FromNothing(costs) => costs.pairs(),
            Self::Adapted(costs) => costs.pairs(),
        }
    }
}

impl Learner {
    /// A pair with a word of more symbols than this is left out.
    pub const MAX_WORD_LENGTH: usize = LearnedCosts::LONGEST_WORD;

    /// One that starts from nothing.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adapts this model to the list. With the paper's, every cost is learned from nothing.
    pub fn model(self, model: Model) -> Self {
        Self { model, ..self }
    }

    /// How words become symbols, instead of what suits the model.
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
        let add = |sample: &mut Sample, batch: &mut Batch<'_>| {
            batch
                .rows
                .iter()
                .for_each(|row| self.add(sample, [row.inflected, row.lemma]));
        };
        let new_sample = || Sample::new(MAX_PAIRS);
        let parts = list.process("reading", new_sample, add, |(), _| Ok(()))?;
        list.job_progress().begin("learning")?;
        self.estimate(parts.into_iter().fold(new_sample(), Sample::merge))
    }

    fn add(&self, sample: &mut Sample, words: [&str; 2]) {
        let normalization = self.spelling.unwrap_or_default().inflected.normalization;
        let [inflected, lemma] = words.map(|word| normalization.apply(word));
        sample.add([&inflected, &lemma, ""]);
    }

    fn estimate(&self, sample: Sample) -> Result<LearnedModel> {
        let rows = sample.into_rows();
        if rows.is_empty() {
            return Err(Error::data("there are no pairs to learn from"));
        }
        let pairs = rows
            .iter()
            .map(|[inflected, lemma, _]| (&**inflected, &**lemma));
        let spelling = self.spelling.unwrap_or_else(|| self.model.spelling());
        let costs = match self.model {
            Model::Paper => Costs::FromNothing(LearnedCosts::estimate(pairs, spelling, || ())),
            base => Costs::Adapted(AdaptedCosts::estimate(base, pairs, spelling)),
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

impl LearnedModel {
    /// The settings of an aligner with this model and its symbols.
    pub fn aligner(&self) -> AlignerBuilder {
        let model = match &self.costs {
            Costs::FromNothing(costs) => costs.model(),
            Costs::Adapted(costs) => costs.model(),
        };
        Aligner::builder().learned(model).spelling(self.spelling)
    }

    /// The symbols that it was learned for.
    pub fn spelling(&self) -> Spelling {
        self.spelling
    }

    /// The number of distinct pairs that it has learned from.
    pub fn pairs(&self) -> usize {
        self.costs.pairs()
    }

    /// The number of pairs with a word over [`Learner::MAX_WORD_LENGTH`].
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

    pub(crate) fn check_name(path: &Path) -> Result<()> {
        if crate::machine::is_att(path) {
            let problem = "AT&T text cannot hold a learned model; give it a name that ends in .ntm";
            return Err(Error::settings(problem).in_file(path.display()));
        }
        Ok(())
    }
}

impl fmt::Display for LearnedModel {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.costs {
            Costs::FromNothing(costs) => costs.fmt(formatter),
            Costs::Adapted(costs) => costs.fmt(formatter),
        }
    }
}

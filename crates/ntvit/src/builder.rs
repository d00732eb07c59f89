//! From a word list to a dictionary.
//!
//! This file holds the settings of a build, and runs its stages in order while it reports their
//! progress. The lower crates do the work of each stage.

use std::path::Path;

pub use ntvit_dictionary::BuildNote;
use ntvit_dictionary::{
    self as raw, GatherSettings, Gathered, Gatherer, ListObservations, note_on_lost_parts,
};

use crate::{Aligner, Dictionary, Error, Result, WordList};

/// Builds the dictionary of the word list in a file, with the default settings. [`Builder`] has the
/// others, and lets you read the list's warnings.
///
/// # Errors
/// As for [`Builder::build`].
pub fn build(path: impl AsRef<Path>) -> Result<Dictionary> {
    Builder::new().build(&mut WordList::from_path(path))
}

/// The settings for building a [`Dictionary`].
///
/// ```
/// use ntvit::{Builder, WordList};
///
/// let mut list = WordList::from_pairs([("swum", "swim"), ("swam", "swim")]);
/// let dictionary = Builder::new().with_lemmas(true).build(&mut list)?;
/// assert_eq!(dictionary.lookup("swim")?[0].lemma, "swim");
/// # Ok::<(), ntvit::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
#[must_use]
#[doc(alias = "compile")]
pub struct Builder {
    aligner: Aligner,
    gathering: GatherSettings,
    is_smallest: bool,
    is_fastest: bool,
    #[cfg(feature = "guess")]
    trains_guesser: bool,
    #[cfg(feature = "guess")]
    trains_generator: bool,
}

/// What one thread keeps while a list is read.
struct BuildThread<'b> {
    gatherer: Gatherer<'b>,
    /// The sentences of a list that is running text.
    #[cfg(feature = "text")]
    corpus: ntvit_lemmatize::Corpus,
}

impl Builder {
    /// A builder that aligns as Kempe (2006) does, and stores nothing but the transducer and any
    /// counts that the list has. With the feature `text`, a list that is running text also gives a
    /// model of neighbouring words.
    pub fn new() -> Self {
        Self::default()
    }

    /// Aligns the pairs with `aligner`, which also says how words become symbols.
    pub fn aligner(mut self, aligner: Aligner) -> Self {
        self.aligner = aligner;
        self
    }

    /// Tries other alignments to save arcs and bytes, which takes up to ten times as long.
    pub fn smallest(mut self, is_smallest: bool) -> Self {
        self.is_smallest = is_smallest;
        self
    }

    /// Adds an index for each direction, which makes lookup several times as fast and the file
    /// several times as large.
    #[doc(alias = "index")]
    pub fn fastest(mut self, is_fastest: bool) -> Self {
        self.is_fastest = is_fastest;
        self
    }

    /// Adds each lemma as its own form, without tags, unless the list already has such a pair.
    pub fn with_lemmas(mut self, adds_lemmas: bool) -> Self {
        self.gathering.adds_lemmas = adds_lemmas;
        self
    }

    /// Counts how often each row is repeated, where the list has no counts of its own.
    pub fn count_repeats(mut self, counts_repeats: bool) -> Self {
        self.gathering.counts_repeats = counts_repeats;
        self
    }

    /// Also trains a model of the lemmas of words that the list lacks.
    #[cfg(feature = "guess")]
    pub fn guesser(mut self, trains_guesser: bool) -> Self {
        self.trains_guesser = trains_guesser;
        self
    }

    /// Also trains a model of the forms that the list lacks, from their lemmas and tags.
    #[cfg(feature = "guess")]
    pub fn generator(mut self, trains_generator: bool) -> Self {
        self.trains_generator = trains_generator;
        self
    }

    /// Reads `list` and builds its dictionary, on rayon's threads. The same pairs and settings give
    /// the same bytes, whatever the order of the pairs.
    ///
    /// # Errors
    /// If the list cannot be read or has no pairs, if it has bad rows and is not told to
    /// [skip](WordList::skip_bad) them, or if a model has nothing to learn from.
    pub fn build(&self, list: &mut WordList) -> Result<Dictionary> {
        let builder = raw::Builder::new(self.aligner.as_raw());
        let mut observations = ListObservations::default();
        let mut gatherers = Vec::new();
        #[cfg(feature = "text")]
        let mut corpus = ntvit_lemmatize::Corpus::default();
        for thread in self.read(list, &builder, &mut observations)? {
            gatherers.push(thread.gatherer);
            #[cfg(feature = "text")]
            corpus.merge(thread.corpus);
        }

        let progress = list.job_progress();
        progress.begin("minimising")?;
        let gathered = Gathered::merge(&builder, gatherers).map_err(Error::data)?;
        let mut dictionary = builder.finish(gathered.parts)?;
        if self.is_smallest {
            dictionary = dictionary.smallest()?;
        }
        if !gathered.counted_rows.is_empty() {
            progress.begin("counting")?;
            dictionary = dictionary.with_counts(&gathered.counted_rows)?;
        }
        #[cfg(feature = "text")]
        let mut dictionary = add_context_model(dictionary, corpus, progress)?;
        if self.is_fastest {
            progress.begin("indexing")?;
            dictionary = dictionary.with_index()?;
        }
        #[cfg(feature = "guess")]
        let dictionary = self.add_models(dictionary, progress)?;
        progress.check()?;
        with_notes(dictionary, observations, list)
    }

    /// Aligns the rows of `list` for `builder`, and returns what each thread has kept of them.
    fn read<'b>(
        &self,
        list: &mut WordList,
        builder: &'b raw::Builder<'_>,
        observations: &mut ListObservations,
    ) -> Result<Vec<BuildThread<'b>>> {
        list.process(
            "aligning",
            || BuildThread {
                gatherer: Gatherer::new(builder, self.gathering),
                #[cfg(feature = "text")]
                corpus: ntvit_lemmatize::Corpus::default(),
            },
            |thread, batch| {
                let rows = thread.gatherer.add_batch(batch);
                #[cfg(feature = "text")]
                thread.corpus.add(&rows, self.aligner.spelling());
                thread.gatherer.observe(&rows)
            },
            |observations_of_batch, _| {
                observations.append(observations_of_batch);
                Ok(())
            },
        )
    }

    /// Trains the generator of forms and the guesser of lemmas, each only if it is wanted.
    #[cfg(feature = "guess")]
    fn add_models(
        &self,
        mut dictionary: raw::Dictionary,
        progress: &crate::Progress,
    ) -> Result<raw::Dictionary> {
        if self.trains_generator {
            progress.begin("training the generator")?;
            dictionary = dictionary.with_generator(|share| progress.set_fraction(share))?;
        }
        if self.trains_guesser {
            progress.begin("training the guesser")?;
            dictionary = dictionary.with_guesser(|share| progress.set_fraction(share))?;
        }
        Ok(dictionary)
    }
}

/// Trains a model of neighbouring words, if the list was running text.
#[cfg(feature = "text")]
fn add_context_model(
    dictionary: raw::Dictionary,
    corpus: ntvit_lemmatize::Corpus,
    progress: &crate::Progress,
) -> Result<raw::Dictionary> {
    if corpus.is_empty() {
        return Ok(dictionary);
    }
    progress.begin("learning from context")?;
    let weights = corpus.train(|share| progress.advance(share));
    let weights = weights.map_err(crate::text::convert_error)?;
    Ok(weights.added_to(&dictionary)?)
}

/// Wraps a finished dictionary, together with the notes on the `list` that it was built from.
fn with_notes(
    built: raw::Dictionary,
    observations: ListObservations,
    list: &WordList,
) -> Result<Dictionary> {
    let mut notes = observations.into_notes(&built)?;
    // A list may itself be a dictionary, with models or an index that the new one lacks.
    for old_dictionary in &list.features {
        let lost = old_dictionary.lost_in(&built);
        if let Some(note) = note_on_lost_parts(&old_dictionary.file, lost) {
            notes.push(note);
        }
    }
    let mut dictionary = Dictionary::from(built);
    dictionary.notes = notes;
    Ok(dictionary)
}

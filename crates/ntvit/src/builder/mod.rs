//! From a word list to a dictionary.

mod lemmas;
mod note;
mod respelling;

use std::path::Path;

pub use note::BuildNote;
use ntvit_lexicon::dictionary::{self as raw, EntrySet, Part};
use ntvit_wordlist::list::{Batch, Row};

use self::lemmas::{LemmaSample, Lemmas};
use self::respelling::Respellings;
use crate::{Aligner, Dictionary, Error, Result, WordList};

/// The dictionary of the word list in a file, with the default settings. [`Builder`] has the others,
/// and lets you read the list's warnings.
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
    is_smallest: bool,
    is_fastest: bool,
    adds_lemmas: bool,
    counts_repeats: bool,
    #[cfg(feature = "guess")]
    trains_guesser: bool,
    #[cfg(feature = "guess")]
    trains_generator: bool,
}

/// What one thread gathers.
struct Share<'b> {
    part: Part<'b>,
    counted: Option<EntrySet>,
    lemmas: Lemmas,
    respellings: Respellings,
    #[cfg(feature = "text")]
    corpus: crate::text::Corpus,
}

impl Builder {
    /// The paper's alignments, and nothing but the transducer and any counts that the list has. With
    /// the feature `text`, a list that is running text also gives a model of neighbouring words.
    pub fn new() -> Self {
        Self::default()
    }

    /// Aligns the pairs with `aligner`, which also says how words become symbols.
    pub fn aligner(self, aligner: Aligner) -> Self {
        Self { aligner, ..self }
    }

    /// Tries other alignments to save arcs and bytes, which takes up to ten times as long.
    pub fn smallest(self, is_smallest: bool) -> Self {
        Self { is_smallest, ..self }
    }

    /// Adds an index for each direction, which makes lookup several times as fast and the file
    /// several times as large.
    #[doc(alias = "index")]
    pub fn fastest(self, is_fastest: bool) -> Self {
        Self { is_fastest, ..self }
    }

    /// Adds each lemma as its own form, without tags, unless the list has it so.
    pub fn with_lemmas(self, adds_lemmas: bool) -> Self {
        Self { adds_lemmas, ..self }
    }

    /// Counts how often each row is repeated, where the list has no counts of its own.
    pub fn count_repeats(self, counts_repeats: bool) -> Self {
        Self { counts_repeats, ..self }
    }

    /// Also trains a model of the lemmas of words that the list lacks.
    #[cfg(feature = "guess")]
    pub fn guesser(self, trains_guesser: bool) -> Self {
        Self { trains_guesser, ..self }
    }

    /// Also trains a model of the forms that the list lacks, from their lemmas and tags.
    #[cfg(feature = "guess")]
    pub fn generator(self, trains_generator: bool) -> Self {
        Self { trains_generator, ..self }
    }

    /// Reads `list` and builds its dictionary, on rayon's threads. The same pairs and settings give
    /// the same bytes in any order.
    ///
    /// # Errors
    /// If the list cannot be read or has no pairs, if it has bad rows and is not told to
    /// [skip](WordList::skip_bad) them, or if a model has nothing to learn from.
    pub fn build(&self, list: &mut WordList) -> Result<Dictionary> {
        let builder = raw::Builder::new(self.aligner.as_raw());
        let spelling = self.aligner.as_raw().options().spelling;
        let new_share = || Share {
            part: builder.part(),
            counted: None,
            lemmas: Lemmas::default(),
            respellings: Respellings::new(spelling.inflected.normalization),
            #[cfg(feature = "text")]
            corpus: Default::default(),
        };
        let (mut sample, mut respelled) = (LemmaSample::default(), None);
        let shares = list.process(
            "aligning",
            new_share,
            |share, batch| {
                self.add(share, batch);
                (LemmaSample::of(batch.rows), share.respellings.find(batch.rows))
            },
            |(lemmas, found), _| {
                sample.append(lemmas);
                BuildNote::add_respelled(&mut respelled, found);
                Ok(())
            },
        )?;

        let progress = list.job_progress();
        progress.begin("minimising")?;
        let (mut parts, mut counted, mut lemmas) = (Vec::new(), Vec::new(), Lemmas::default());
        #[cfg(feature = "text")]
        let mut corpus = crate::text::Corpus::default();
        for share in shares {
            #[cfg(feature = "text")]
            corpus.merge(share.corpus);
            parts.push(share.part);
            counted.extend(share.counted);
            lemmas.merge(share.lemmas);
        }
        if self.adds_lemmas {
            let mut part = builder.part();
            for lemma in lemmas.that_are_not_forms() {
                let unfit = |error| Error::data(format!("the lemma {lemma:?} as a form: {error}"));
                part.add(lemma, lemma, []).map_err(unfit)?;
            }
            parts.push(part);
        }
        let mut dictionary = builder.finish(parts)?;
        if self.is_smallest {
            dictionary = dictionary.smallest()?;
        }
        if !counted.is_empty() {
            progress.begin("counting")?;
            let counts = Vec::from_iter(counted.iter().flat_map(EntrySet::counted_entries));
            dictionary = dictionary.with_counts(counts)?;
        }
        #[cfg(feature = "text")]
        if !corpus.is_empty() {
            progress.begin("learning from context")?;
            dictionary = dictionary.with_context(&corpus.train(progress)?)?;
        }
        if self.is_fastest {
            progress.begin("indexing")?;
            dictionary = dictionary.with_index()?;
        }
        respelled.iter_mut().for_each(|note| note.set_pairs(dictionary.pairs()));
        let notes = Vec::from_iter(sample.note(&dictionary)?.into_iter().chain(respelled));
        #[cfg(feature = "guess")]
        if self.trains_generator {
            progress.begin("training the generator")?;
            dictionary = dictionary.with_generator(|share| progress.set_fraction(share))?;
        }
        #[cfg(feature = "guess")]
        if self.trains_guesser {
            progress.begin("training the guesser")?;
            dictionary = dictionary.with_guesser(|share| progress.set_fraction(share))?;
        }
        progress.check()?;
        let mut dictionary = Dictionary::from(dictionary);
        dictionary.notes = notes;
        Ok(dictionary)
    }

    fn add(&self, share: &mut Share<'_>, batch: &mut Batch<'_>) {
        let (rows, mut rejected) = (batch.rows, Vec::new());
        share.part.add_rows(rows, |row, error| {
            rejected.push(std::ptr::from_ref(row).addr());
            batch.reject_with(row, error);
        });
        let spelling = self.aligner.as_raw().options().spelling;
        #[cfg(feature = "text")]
        share.corpus.add(rows, spelling);
        if self.adds_lemmas {
            let is_good = |row: &&Row<'_>| !rejected.contains(&std::ptr::from_ref(*row).addr());
            rows.iter().filter(is_good).for_each(|row| share.lemmas.add(row, spelling));
        }
        for row in rows {
            if let Some(count) = row.count.or(self.counts_repeats.then_some(1)) {
                let new_set = || EntrySet::with_spelling(spelling);
                share.counted.get_or_insert_with(new_set).add_row(row, count);
            }
        }
    }
}

//! From a word list to a dictionary.

// | file | job |
// |---|---|
// | `gathering.rs` | what is kept of each row |
// | `lemmas.rs` | lemmas that are not listed as forms |
// | `respelling.rs` | words that normalisation changes |
// | `note.rs` | what a user is told of a build |

mod gathering;
mod lemmas;
mod note;
mod respelling;

use std::path::Path;

pub use note::BuildNote;
use ntvit_dictionary::{self as raw, EntrySet, Part};

use self::gathering::{Extras, Wanted, add_pairs};
use self::lemmas::LemmaSample;
use self::respelling::{Respelled, Respellings};
use crate::{Aligner, Dictionary, Error, Progress, Result, WordList};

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

/// A list that has been read.
struct Gathered<'b> {
    parts: Vec<Part<'b>>,
    extras: Extras,
    sample: LemmaSample,
    respelled: Respelled,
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
        Self {
            is_smallest,
            ..self
        }
    }

    /// Adds an index for each direction, which makes lookup several times as fast and the file
    /// several times as large.
    #[doc(alias = "index")]
    pub fn fastest(self, is_fastest: bool) -> Self {
        Self { is_fastest, ..self }
    }

    /// Adds each lemma as its own form, without tags, unless the list has it so.
    pub fn with_lemmas(self, adds_lemmas: bool) -> Self {
        Self {
            adds_lemmas,
            ..self
        }
    }

    /// Counts how often each row is repeated, where the list has no counts of its own.
    pub fn count_repeats(self, counts_repeats: bool) -> Self {
        Self {
            counts_repeats,
            ..self
        }
    }

    /// Also trains a model of the lemmas of words that the list lacks.
    #[cfg(feature = "guess")]
    pub fn guesser(self, trains_guesser: bool) -> Self {
        Self {
            trains_guesser,
            ..self
        }
    }

    /// Also trains a model of the forms that the list lacks, from their lemmas and tags.
    #[cfg(feature = "guess")]
    pub fn generator(self, trains_generator: bool) -> Self {
        Self {
            trains_generator,
            ..self
        }
    }

    /// Reads `list` and builds its dictionary, on rayon's threads. The same pairs and settings give
    /// the same bytes in any order.
    ///
    /// # Errors
    /// If the list cannot be read or has no pairs, if it has bad rows and is not told to
    /// [skip](WordList::skip_bad) them, or if a model has nothing to learn from.
    pub fn build(&self, list: &mut WordList) -> Result<Dictionary> {
        let builder = raw::Builder::new(self.aligner.as_raw());
        let Gathered {
            mut parts,
            extras,
            sample,
            respelled,
        } = self.read(list, &builder)?;
        let progress = list.job_progress();
        progress.begin("minimising")?;
        if self.adds_lemmas {
            let part = parts.push_mut(builder.part());
            for lemma in extras.lemmas.that_are_not_forms() {
                let unfit = |error| Error::data(format!("the lemma {lemma:?} as a form: {error}"));
                part.add(lemma, lemma, []).map_err(unfit)?;
            }
        }
        let mut dictionary = builder.finish(parts)?;
        if self.is_smallest {
            dictionary = dictionary.smallest()?;
        }
        let dictionary = self.add_sections(dictionary, extras, progress)?;
        progress.check()?;
        let respelled = respelled.note(dictionary.spelling().inflected.normalization);
        let mut notes = Vec::from_iter(sample.note(&dictionary)?.into_iter().chain(respelled));
        notes.extend(list.features.iter().filter_map(|old| {
            let lost = old.lost_in(&dictionary);
            (!lost.is_empty()).then(|| BuildNote::NotKept {
                file: old.file.clone(),
                lost,
            })
        }));
        let mut dictionary = Dictionary::from(dictionary);
        dictionary.notes = notes;
        Ok(dictionary)
    }

    fn read<'b>(&self, list: &mut WordList, builder: &'b raw::Builder<'_>) -> Result<Gathered<'b>> {
        let spelling = self.aligner.spelling();
        let wanted = Wanted {
            spelling,
            lemmas: self.adds_lemmas,
            repeats: self.counts_repeats,
        };
        let (parts, extras, sample, respelled) = Default::default();
        let mut all = Gathered {
            parts,
            extras,
            sample,
            respelled,
        };
        let threads = list.process(
            "aligning",
            || {
                (
                    builder.part(),
                    Extras::default(),
                    Respellings::new(spelling.inflected.normalization),
                )
            },
            |(part, extras, respellings), batch| {
                let rows = add_pairs(part, batch);
                extras.add(&rows, wanted);
                (LemmaSample::of(&rows), respellings.find(&rows))
            },
            |(sample, respelled), _| {
                all.sample.append(sample);
                all.respelled.append(respelled);
                Ok(())
            },
        )?;
        for (part, extras, _) in threads {
            all.parts.push(part);
            all.extras.merge(extras);
        }
        Ok(all)
    }

    /// Adds the counts, the index and the models.
    fn add_sections(
        &self,
        mut dictionary: raw::Dictionary,
        extras: Extras,
        progress: &Progress,
    ) -> Result<raw::Dictionary> {
        if !extras.counted.is_empty() {
            progress.begin("counting")?;
            let counts = Vec::from_iter(extras.counted.iter().flat_map(EntrySet::counted_entries));
            dictionary = dictionary.with_counts(counts)?;
        }
        #[cfg(feature = "text")]
        if !extras.corpus.is_empty() {
            progress.begin("learning from context")?;
            let weights = extras.corpus.train(|share| progress.advance(share));
            let weights = weights.map_err(crate::text::convert_error)?;
            dictionary = weights.added_to(&dictionary)?;
        }
        if self.is_fastest {
            progress.begin("indexing")?;
            dictionary = dictionary.with_index()?;
        }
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
        Ok(dictionary)
    }
}

//! What a build finds out about a list, as typed values and in words for a user.
//!
//! A note is no fault of the list, and never stops a build. `lemmas.rs` and `respelling.rs` decide
//! when there is one.

use std::fmt;

use ntvit_text::Normalization;

/// The note on respelled words is a warning if at least this share of all words changed. It is set
/// by hand to one word in a thousand rows, each with a form and a lemma.
const MIN_RESPELLED_SHARE_FOR_WARNING: f32 = 0.0005;

/// A share that comes from a sample is shown to the nearest so many percent.
const SHOWN_PERCENT_STEP: f32 = 5.0;

/// Something about a list that its dictionary's users should know.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum BuildNote {
    /// Many lemmas are not listed as forms, so looking them up finds nothing.
    #[non_exhaustive]
    LemmasAreNotForms {
        /// The share of such lemmas in a sample, from 0 to 1.
        share: f32,
        /// One such lemma.
        example: String,
    },
    /// Normalisation changed some words, so other tools will not find the list's own spelling in an
    /// export. ntvit itself finds both.
    #[non_exhaustive]
    Respelled {
        /// How many forms and lemmas changed, repeats included.
        words: u64,
        /// The share of those among all the forms and lemmas that were read, from 0 to 1.
        share: f32,
        /// The first word that changed, as the list has it.
        example: String,
        /// The normal form that the words were brought into.
        normalization: Normalization,
    },
    /// A list was itself a dictionary, and had models, an index or settings that the new one lacks.
    #[non_exhaustive]
    NotKept {
        /// That dictionary's name, as the caller gave it.
        file: String,
        /// What is lost, in words for a reader.
        lost: Vec<String>,
    },
}

/// Returns a [`BuildNote::NotKept`] if anything is `lost` of the dictionary in `file`, which a
/// build read as its list.
pub fn note_on_lost_parts(file: &str, lost: Vec<String>) -> Option<BuildNote> {
    if lost.is_empty() {
        return None;
    }
    let file = file.to_owned();
    Some(BuildNote::NotKept { file, lost })
}

impl BuildNote {
    /// Whether it should be shown even to someone who wants quiet. A stray respelled word or two
    /// matter only once the dictionary is exported.
    pub fn is_warning(&self) -> bool {
        match self {
            Self::LemmasAreNotForms { .. } => false,
            Self::Respelled { share, .. } => *share >= MIN_RESPELLED_SHARE_FOR_WARNING,
            Self::NotKept { .. } => true,
        }
    }
}

impl fmt::Display for BuildNote {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::LemmasAreNotForms { share, example } => {
                let percent = rough_percent(*share);
                write!(
                    formatter,
                    "about {percent:.0}% of the lemmas, such as \"{example}\", are not listed as \
                     forms, so looking them up finds nothing"
                )
            }
            Self::Respelled {
                words,
                example,
                normalization,
                ..
            } => {
                let noun = if *words == 1 { "word" } else { "words" };
                let normal_form = normalization.name().to_uppercase();
                write!(
                    formatter,
                    "respelled {words} {noun} in Unicode's {normal_form}, the first of them \
                     \"{example}\"; in an export, other tools find only the new spelling"
                )
            }
            Self::NotKept { file, lost } => {
                let parts = lost.join(", its ");
                write!(formatter, "kept the pairs of {file}, but not its {parts}")
            }
        }
    }
}

fn rough_percent(share: f32) -> f32 {
    let steps_in_whole = 100.0 / SHOWN_PERCENT_STEP;
    (share * steps_in_whole).round() * SHOWN_PERCENT_STEP
}

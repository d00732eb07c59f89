//! What a build brings to light.

use std::fmt;

use crate::Normalization;

/// Something about a list that its dictionary's users should know.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum BuildNote {
    /// Many lemmas are not listed as forms, so looking them up finds nothing.
    #[non_exhaustive]
    LemmasAreNotForms {
        /// Their share in a sample of the lemmas, from 0 to 1.
        share: f32,
        /// One of them.
        example: String,
    },
    /// Normalisation changed some words, so other tools will not find the list's own spelling in an
    /// export. ntvit itself finds both.
    #[non_exhaustive]
    Respelled {
        /// How many forms and lemmas changed, repeats included.
        words: u64,
        /// Their share of all the forms and lemmas that were read, from 0 to 1.
        share: f32,
        /// The first of them, as the list has it.
        example: String,
        /// The form that they were brought into.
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

impl BuildNote {
    /// Whether it should be shown even to someone who wants quiet. A stray respelled word or two
    /// matter only once the dictionary is exported.
    pub fn is_warning(&self) -> bool {
        /// One word in a thousand rows.
        const MIN_SHARE: f32 = 0.0005;
        match self {
            Self::LemmasAreNotForms { .. } => false,
            Self::Respelled { share, .. } => *share >= MIN_SHARE,
            Self::NotKept { .. } => true,
        }
    }
}

impl fmt::Display for BuildNote {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::LemmasAreNotForms { share, example } => write!(
                formatter,
                "about {:.0}% of the lemmas, such as \"{example}\", are not listed as forms, \
                 so looking them up finds nothing",
                (share * 20.0).round() * 5.0
            ),
            Self::Respelled {
                words,
                example,
                normalization,
                ..
            } => write!(
                formatter,
                "respelled {words} word{} in Unicode's {}, the first of them \"{example}\"; \
                 in an export, other tools find only the new spelling",
                if *words == 1 { "" } else { "s" },
                normalization.name().to_uppercase()
            ),
            Self::NotKept { file, lost } => {
                write!(
                    formatter,
                    "kept the pairs of {file}, but not its {}",
                    lost.join(", its ")
                )
            }
        }
    }
}

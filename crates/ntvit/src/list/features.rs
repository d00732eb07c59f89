//! Tells what is lost when one dictionary is built from another.
//!
//! A dictionary can be given as a list, but only its pairs carry over. Its *features* are its
//! optional parts, such as a guesser, and its settings. They are remembered by name, so that the
//! build can tell the user which of them the new dictionary lacks.

use ntvit_dictionary::Dictionary;

/// The features of a dictionary that was read as a list.
#[derive(Debug)]
pub(crate) struct DictionaryFeatures {
    /// The dictionary's file, as the caller named it.
    pub(crate) file: String,
    names: Vec<String>,
}

impl DictionaryFeatures {
    pub(super) fn of(file: &str, dictionary: &Dictionary) -> Self {
        Self {
            file: file.to_owned(),
            names: feature_names(dictionary),
        }
    }

    /// The names of the features that `rebuilt` lacks.
    pub(crate) fn lost_in(&self, rebuilt: &Dictionary) -> Vec<String> {
        let kept = feature_names(rebuilt);
        let mut lost = self.names.clone();
        lost.retain(|name| !kept.contains(name));
        lost
    }
}

/// What a message calls each feature of `dictionary`. A setting's name includes its value, so that
/// a changed setting counts as lost.
fn feature_names(dictionary: &Dictionary) -> Vec<String> {
    let mut names = Vec::new();
    #[cfg(feature = "guess")]
    {
        if dictionary.has_guesser() {
            names.push("guesser".to_owned());
        }
        if dictionary.has_generator() {
            names.push("generator".to_owned());
        }
    }
    if dictionary.has_index() {
        names.push("index".to_owned());
    }
    if dictionary.has_context() {
        names.push("model of context".to_owned());
    }

    let spelling = dictionary.spelling();
    let normalization = spelling.inflected.normalization.name();
    let form_symbols = spelling.inflected.segmentation.name();
    let lemma_symbols = spelling.lemma.segmentation.name();
    names.push(format!("normalisation ({normalization})"));
    names.push(format!("symbols ({form_symbols},{lemma_symbols})"));
    names
}

//! What a dictionary had beside its pairs, when another is built from it.

use ntvit_dictionary::Dictionary;

/// The settings and optional parts of a dictionary that was read as a list.
#[derive(Debug)]
pub(crate) struct Features {
    pub(crate) file: String,
    names: Vec<String>,
}

impl Features {
    pub(super) fn of(file: &str, dictionary: &Dictionary) -> Self {
        Self {
            file: file.to_owned(),
            names: names(dictionary),
        }
    }

    /// The names of those that `rebuilt` lacks.
    pub(crate) fn lost_in(&self, rebuilt: &Dictionary) -> Vec<String> {
        let kept = names(rebuilt);
        self.names
            .iter()
            .filter(|name| !kept.contains(name))
            .cloned()
            .collect()
    }
}

fn names(dictionary: &Dictionary) -> Vec<String> {
    let spelling = dictionary.spelling();
    let [inflected, lemma] = spelling.tokenizers().map(|side| side.segmentation.name());
    let settings = [
        format!(
            "normalisation ({})",
            spelling.inflected.normalization.name()
        ),
        format!("symbols ({inflected},{lemma})"),
    ];
    let parts = [
        #[cfg(feature = "guess")]
        (dictionary.has_guesser(), "guesser"),
        #[cfg(feature = "guess")]
        (dictionary.has_generator(), "generator"),
        (dictionary.has_index(), "index"),
        (dictionary.has_context(), "model of context"),
    ];
    let parts = parts
        .into_iter()
        .filter(|&(has, _)| has)
        .map(|(_, name)| name.to_owned());
    parts.chain(settings).collect()
}

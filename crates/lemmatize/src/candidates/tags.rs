//! The tags that a text gives a token, in the terms of a dictionary.

use rustc_hash::FxHashSet;

use crate::Dictionary;
use ntvit_dictionary::split_tags;

/// What lists such as UniMorph's and Apertium's call the parts of speech of Universal Dependencies.
const OTHER_NAMES: [(&str, &[&str]); 10] = [
    ("NOUN", &["N", "subst"]),
    ("PROPN", &["np", "NOUN", "N", "subst"]),
    ("VERB", &["V", "vblex"]),
    ("AUX", &["vaux", "VERB", "V"]),
    ("ADJ", &["adjective", "A"]),
    ("ADV", &["adverb"]),
    ("PRON", &["pronoun", "prn", "PRO"]),
    ("ADP", &["PREP", "pr"]),
    ("CCONJ", &["CONJ", "cnjcoo"]),
    ("SCONJ", &["CONJ", "cnjsub"]),
];

/// A dictionary's tags.
pub(crate) struct TagSet {
    all: FxHashSet<String>,
    /// For parts of speech that it calls otherwise.
    renamed: Vec<(&'static str, String)>,
}

/// Those of a token's tags that the dictionary has.
#[derive(Default)]
pub(crate) struct GivenTags<'a> {
    pub(crate) part_of_speech: Option<&'a str>,
    others: Vec<&'a str>,
}

impl TagSet {
    pub(crate) fn of(dictionary: &Dictionary) -> Self {
        let find = |name: &str| dictionary.tags().find(|tag| tag.eq_ignore_ascii_case(name));
        let renamed = OTHER_NAMES.iter().filter_map(|&(universal, others)| {
            let own = find(universal).or_else(|| others.iter().find_map(|name| find(name)))?;
            Some((universal, own.to_owned()))
        });
        Self {
            all: dictionary.tags().map(str::to_owned).collect(),
            renamed: renamed.collect(),
        }
    }

    /// The first of `tags` is the part of speech.
    pub(crate) fn read<'a>(&'a self, tags: &'a str) -> GivenTags<'a> {
        if tags.is_empty() {
            return GivenTags::default();
        }
        let mut tags = tags
            .trim_start_matches('+')
            .split(['\t', '|', ';', '+'])
            .map(str::trim);
        let part_of_speech = tags.next().and_then(|first| {
            let renamed = || {
                self.renamed
                    .iter()
                    .find(|(universal, _)| *universal == first)
            };
            self.all
                .get(first)
                .or_else(|| Some(&renamed()?.1))
                .map(String::as_str)
        });
        GivenTags {
            part_of_speech,
            others: tags.filter(|tag| self.all.contains(*tag)).collect(),
        }
    }
}

impl GivenTags<'_> {
    /// The part of speech first.
    pub(crate) fn all(&self) -> impl Iterator<Item = &str> {
        self.part_of_speech
            .into_iter()
            .chain(self.others.iter().copied())
    }

    /// How well `tags`, such as `+N+PL`, agree: whether in the part of speech, and in how many others.
    pub(crate) fn agreement(&self, tags: &str) -> (bool, usize) {
        let has = |wanted: &str| split_tags(tags).any(|tag| tag == wanted);
        (
            self.part_of_speech.is_some_and(has),
            self.others.iter().filter(|tag| has(tag)).count(),
        )
    }
}

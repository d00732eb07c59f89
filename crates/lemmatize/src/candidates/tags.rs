//! The tags that a text gives a token, and how well a dictionary's entries agree with them.
//!
//! A tagged text may say that *leaves* is a `NOUN`, while the dictionary calls nouns `N`. The
//! *given tags* of a token are its tags in the dictionary's terms, without those that the
//! dictionary lacks.

use ntvit_dictionary::SharedDictionary;
use ntvit_text::Tags;
use rustc_hash::FxHashSet;

/// Parts of speech of Universal Dependencies, each with the names that lists such as UniMorph's
/// and Apertium's have for it. The first name that a dictionary has is used.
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

/// The tags that a dictionary has.
pub(crate) struct DictionaryTags {
    tags: FxHashSet<String>,
    translations: Vec<TagTranslation>,
}

/// What a dictionary calls a part of speech of Universal Dependencies.
struct TagTranslation {
    universal: &'static str,
    in_dictionary: String,
}

/// The tags of a token, as far as the dictionary has them.
#[derive(Default)]
pub(crate) struct GivenTags<'a> {
    pub(crate) part_of_speech: Option<&'a str>,
    others: Vec<&'a str>,
}

/// How well an entry agrees with the given tags. A better agreement compares as greater, and the
/// part of speech counts first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct TagAgreement {
    pub(crate) has_part_of_speech: bool,
    /// How many of the other given tags the entry has.
    pub(crate) other_tags: usize,
}

impl DictionaryTags {
    pub(crate) fn of(dictionary: &SharedDictionary) -> Self {
        let mut translations = Vec::new();
        for (universal, other_names) in OTHER_NAMES {
            let mut names = std::iter::once(&universal).chain(other_names);
            if let Some(tag) = names.find_map(|name| find_in_any_case(dictionary, name)) {
                translations.push(TagTranslation {
                    universal,
                    in_dictionary: tag.to_owned(),
                });
            }
        }
        Self {
            tags: dictionary.tags().map(str::to_owned).collect(),
            translations,
        }
    }

    /// Reads a token's tags from `columns`, which are separated by tabs, as the UPOS, XPOS and
    /// FEATS of CoNLL-U are. The first tag of the first column is the part of speech.
    pub(crate) fn read<'a>(&'a self, columns: &'a str) -> GivenTags<'a> {
        if columns.is_empty() {
            return GivenTags::default();
        }
        let (first_column, later_columns) = columns.split_once('\t').unwrap_or((columns, ""));
        let mut first_tags = Tags::new(first_column);
        let part_of_speech = first_tags.next().and_then(|tag| self.translate(tag));

        let later_tags = later_columns.split('\t').flat_map(Tags::new);
        let other_tags = first_tags.chain(later_tags);
        GivenTags {
            part_of_speech,
            others: other_tags.filter(|tag| self.tags.contains(*tag)).collect(),
        }
    }

    /// The dictionary's tag for `part_of_speech`, if it has one.
    fn translate(&self, part_of_speech: &str) -> Option<&str> {
        if let Some(same_tag) = self.tags.get(part_of_speech) {
            return Some(same_tag);
        }
        let mut translations = self.translations.iter();
        let translation = translations.find(|name| name.universal == part_of_speech)?;
        Some(&translation.in_dictionary)
    }
}

fn find_in_any_case<'a>(dictionary: &'a SharedDictionary, name: &str) -> Option<&'a str> {
    dictionary.tags().find(|tag| tag.eq_ignore_ascii_case(name))
}

impl GivenTags<'_> {
    /// All given tags, with the part of speech first.
    pub(crate) fn iter(&self) -> impl Iterator<Item = &str> {
        let others = self.others.iter().copied();
        self.part_of_speech.into_iter().chain(others)
    }

    /// How well these tags agree with an entry's `attached` tags, such as `+N+PL`.
    pub(crate) fn agreement(&self, attached: &str) -> TagAgreement {
        let entry_tags = Tags::attached(attached);
        let shared_tags = self.others.iter().filter(|tag| entry_tags.contains(tag));
        TagAgreement {
            has_part_of_speech: self
                .part_of_speech
                .is_some_and(|tag| entry_tags.contains(tag)),
            other_tags: shared_tags.count(),
        }
    }
}

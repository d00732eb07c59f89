//! Describes the inflection classes in words, for the page and for programs.
//!
//! A *class* is the lemmas that have the same *rules*, each a set of tags with an edit pattern. It
//! is shown by the forms of one member, its *model*. A class also lists its *outliers*: the lemmas
//! that would be members but for one set of tags, or *cell*. *Mahlen* is an outlier of the German
//! weak verbs, because only its participle *gemahlen* is strong. An outlier is either an exception
//! of the language or a mistake in the list.

use ntvit_text::Side;

use super::Morphology;
use crate::groups::Groups;
use crate::ids::{ClassId, WordId};
use crate::survey::SurveyEntry;

/// The most lemmas that a class may have if they are to count as outliers of another class. It is
/// set by hand. More lemmas that deviate in the same way are a class in their own right.
const MAX_LEMMAS_OF_OUTLYING_CLASS: usize = 5;

/// How many times as many lemmas that other class must have. It is set by hand, so that it is clear
/// which of the two is the exception.
const MIN_SIZE_RATIO: usize = 5;

/// The lemmas that differ only in their stems.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[doc(alias("conjugation", "declension"))]
pub struct Class {
    /// The member that stands for all.
    pub model: String,
    /// The model's forms, in the order in which the list first has their tags.
    pub forms: Vec<ClassForm>,
    /// All lemmas of the class, in the list's order.
    pub members: Vec<String>,
    /// The lemmas that are one cell away from being members.
    pub outliers: Vec<Outlier>,
}

/// A form in the table of a [`Class`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ClassForm {
    /// The inflected form.
    pub inflected: String,
    /// The form's tags, such as `N` and `PL`.
    pub tags: Vec<String>,
    /// The form's edit pattern, such as `ge…t → …en`.
    pub pattern: String,
}

/// A lemma that would be in a large [`Class`] but for one set of tags. In a list without tags, it
/// differs in one edit pattern.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Outlier {
    /// The lemma.
    pub lemma: String,
    /// The lemma's forms that have no counterpart in the class.
    pub extra: Vec<ClassForm>,
    /// The model's forms that have no counterpart in the lemma's paradigm.
    pub missing: Vec<ClassForm>,
}

impl Morphology {
    /// Describes the classes one by one, the largest first.
    pub(crate) fn describe_classes(&self) -> impl ExactSizeIterator<Item = Class> {
        let mut hosts_with_outliers = Vec::new();
        for class in self.classes.ids() {
            if let Some(host) = self.host_of(class) {
                hosts_with_outliers.push((host, class));
            }
        }
        let outlying_classes = Groups::new(self.classes.len(), hosts_with_outliers.into_iter());
        self.classes
            .ids()
            .map(move |class| self.describe_class(class, outlying_classes.get(class)))
    }

    /// The largest class of which the lemmas of `class` are outliers, if there is any.
    fn host_of(&self, class: ClassId) -> Option<ClassId> {
        let size = self.classes.members(class).len();
        if size > MAX_LEMMAS_OF_OUTLYING_CLASS {
            return None;
        }
        let neighbours = self.classes.neighbours(class).iter();
        // The largest class has the lowest id.
        neighbours
            .map(|neighbour| neighbour.class)
            .filter(|&other| self.classes.members(other).len() >= MIN_SIZE_RATIO * size)
            .filter(|&other| self.differ_in_one_cell(class, other))
            .min()
    }

    /// Whether all rules in which two classes differ are for the same tags. In a list without tags,
    /// the classes may differ by one pattern more, one less, or one in place of another.
    fn differ_in_one_cell(&self, class: ClassId, other: ClassId) -> bool {
        let mut extra_rules = self.classes.rules_beyond(class, other);
        let mut missing_rules = self.classes.rules_beyond(other, class);
        if !self.survey.has_tags() {
            let has_several_extra = extra_rules.nth(1).is_some();
            return !has_several_extra && missing_rules.nth(1).is_none();
        }
        let differing_rules = extra_rules.chain(missing_rules);
        let mut cells = differing_rules.map(|rule| self.rules[rule].cell);
        let Some(first_cell) = cells.next() else {
            return false;
        };
        cells.all(|cell| cell == first_cell)
    }

    fn describe_class(&self, class: ClassId, outlying_classes: &[ClassId]) -> Class {
        let model = self.model_of(class);
        let mut model_entries: Vec<&SurveyEntry> = self.entries_of(model).collect();
        model_entries.sort_by_key(|entry| entry.cell);

        let mut members = Vec::new();
        for &lemma in self.classes.members(class) {
            members.push(self.survey.words.text(lemma).to_owned());
        }

        let mut outliers = Vec::new();
        for &outlying_class in outlying_classes {
            for &lemma in self.classes.members(outlying_class) {
                if let Some(outlier) = self.describe_outlier(lemma, model) {
                    outliers.push(outlier);
                }
            }
        }

        Class {
            model: self.survey.words.text(model).to_owned(),
            forms: self.describe_forms(&model_entries),
            members,
            outliers,
        }
    }

    /// How `lemma` differs from the `model` of a class, or `None` if only its alignment differs.
    fn describe_outlier(&self, lemma: WordId, model: WordId) -> Option<Outlier> {
        let extra = self.entries_without_counterpart(lemma, model);
        let missing = self.entries_without_counterpart(model, lemma);
        // A regular form can be aligned in an unusual way, if a letter of its stem happens to match
        // an affix. The model's pattern then still gives that form.
        if let [odd_entry] = extra[..]
            && let [usual_entry] = missing[..]
        {
            let usual_pattern = self.survey.pattern(usual_entry.pattern);
            let odd_pair = self.survey.pair_of(odd_entry);
            if usual_pattern.stems_of(odd_pair).is_some() {
                return None;
            }
        }
        Some(Outlier {
            lemma: self.survey.words.text(lemma).to_owned(),
            extra: self.describe_forms(&extra),
            missing: self.describe_forms(&missing),
        })
    }

    /// An entry of `lemma` for each of its rules that the lemma `other` lacks.
    fn entries_without_counterpart(&self, lemma: WordId, other: WordId) -> Vec<&SurveyEntry> {
        let class = self.classes.class_of(lemma);
        let other_class = self.classes.class_of(other);
        self.classes
            .rules_beyond(class, other_class)
            .filter_map(|rule| self.entry_following(lemma, rule))
            .collect()
    }

    fn describe_forms(&self, entries: &[&SurveyEntry]) -> Vec<ClassForm> {
        let mut forms = Vec::new();
        for entry in entries {
            forms.push(ClassForm {
                inflected: self.survey.word_of(entry, Side::Form).to_owned(),
                tags: self.survey.cells.owned_tags(entry.cell),
                pattern: self.survey.pattern(entry.pattern).to_string(),
            });
        }
        forms
    }
}

//! Finding the columns whose words are forms of one another.

use super::profile::{Kind, Profile};
use crate::list::headings::{Heading, bare_name};
use crate::list::likeness::{letters, share};

/// The least affinity of a form and its lemma. Translations mostly stay below it.
pub(super) const RELATED: f64 = 0.5;
/// How many columns are tried as the first of a group.
const MAX_ANCHORS: usize = 16;
const FEW_WORDS: usize = 20;

/// A sample with its header.
pub(super) struct Headed<'a, 'p> {
    pub(super) profile: &'p Profile<'a>,
    pub(super) headings: Vec<Heading>,
    /// Two headings of forms are the same but for a number, as `form` and `form2` are.
    pub(super) has_numbered_forms: bool,
}

impl<'a, 'p> Headed<'a, 'p> {
    pub(super) fn new(profile: &'p Profile<'a>, cells: &[String]) -> Self {
        let headings = Vec::from_iter(cells.iter().map(|cell| Heading::of(cell)));
        let forms = cells
            .iter()
            .zip(&headings)
            .filter(|(_, heading)| **heading == Heading::Inflected);
        let names =
            Vec::from_iter(forms.map(|(cell, _)| bare_name(cell).replace(char::is_numeric, "")));
        Self {
            profile,
            headings,
            has_numbered_forms: names.windows(2).any(|two| two[0] == two[1]),
        }
    }

    pub(super) fn heading(&self, column: usize) -> Heading {
        self.headings
            .get(column)
            .copied()
            .unwrap_or(Heading::Unknown)
    }

    pub(super) fn columns(&self) -> std::ops::Range<usize> {
        0..self.profile.width().max(self.headings.len())
    }

    /// The first column with the earliest of these headings that does not hold numbers.
    pub(super) fn named(&self, headings: &[Heading]) -> Option<usize> {
        let has = |heading: &Heading| {
            self.columns().find(|&column| {
                self.heading(column) == *heading && self.profile.kind(column) != Kind::Number
            })
        };
        headings.iter().find_map(has)
    }

    pub(super) fn may_hold_words(&self, column: usize) -> bool {
        use Heading::*;
        !matches!(self.heading(column), Tags | Category | Count | LeftOut)
    }

    /// The sample has too few of its words to judge it by.
    pub(super) fn is_sparse(&self, column: usize) -> bool {
        self.profile.filled(column) < 8 && self.profile.fullness(column) < 0.1
    }

    /// Whether the heading says that a column has the words which a table of paradigms cites.
    fn is_cited(&self, column: usize) -> bool {
        use Heading::*;
        matches!(
            self.heading(column),
            Lemma | Infinitive | LemmaInPart | Cited | Word
        )
    }

    /// Whether a column has different words, but so few that all of them may be irregular.
    fn has_few_words(&self, column: usize) -> bool {
        let filled = self.profile.filled(column);
        self.profile.kind(column) == Kind::Word
            && filled <= FEW_WORDS
            && 4 * self.profile.distinct(column) >= 3 * filled
    }

    fn is_candidate(&self, column: usize) -> bool {
        matches!(
            self.profile.kind(column),
            Kind::Word | Kind::Code | Kind::Key
        ) && self.may_hold_words(column)
            && !self.is_sparse(column)
    }

    /// The columns that are related to `anchor`, in order and with it.
    pub(super) fn group_of(&self, anchor: usize) -> Vec<usize> {
        let others = self
            .columns()
            .filter(|&column| column != anchor && self.is_candidate(column));
        let others =
            Vec::from_iter(others.map(|column| (column, self.profile.affinity(anchor, column))));
        let best = others
            .iter()
            .map(|&(_, affinity)| affinity)
            .fold(0.0, f64::max);
        let is_related = |&(column, affinity): &(usize, f64)| match self.heading(column) {
            Heading::Language { is_alone } => !is_alone && affinity >= 0.85,
            // A heading vouches for a column of irregular forms.
            Heading::Grammar if self.is_cited(anchor) && self.has_few_words(column) => true,
            Heading::Grammar | Heading::Inflected => affinity >= 0.5 * RELATED,
            _ => affinity >= RELATED.max(0.6 * best),
        };
        let mut group = Vec::from_iter(
            others
                .into_iter()
                .filter(is_related)
                .map(|(column, _)| column),
        );
        let is_key = |column: &usize| self.profile.kind(*column) == Kind::Key;
        if !is_key(&anchor) && !group.iter().all(is_key) {
            group.retain(|column| !is_key(column));
        }
        group.push(anchor);
        group.sort_unstable();
        group
    }

    /// The leftmost group of related columns that has many different words. Two columns of tags
    /// may be related too, and a kindred language's words weakly so.
    pub(super) fn likeliest_group(&self) -> Option<Vec<usize>> {
        let mut anchors =
            Vec::from_iter(self.columns().filter(|&column| self.is_candidate(column)));
        anchors.sort_by_key(|&column| self.profile.kind(column) == Kind::Key);
        anchors.truncate(MAX_ANCHORS);
        let groups = anchors
            .iter()
            .map(|&anchor| (anchor, self.group_of(anchor)));
        let mut groups = groups.filter(|(_, group)| group.len() > 1);
        let variety = |columns: &[usize]| {
            columns
                .iter()
                .map(|&column| self.profile.distinct(column))
                .max()
        };
        let (anchor, group) = groups.find(|(_, group)| {
            anchors.len() == 2 || variety(group).map(|variety| 8 * variety) >= variety(&anchors)
        })?;
        let others = Vec::from_iter(group.iter().copied().filter(|&column| column != anchor));
        let best = |column: usize| {
            let others = others.iter().filter(|&&other| other != column);
            others
                .map(|&other| self.profile.affinity(column, other))
                .fold(0.0, f64::max)
        };
        let is_vouched_for = self.is_cited(anchor)
            && others.iter().all(|&column| {
                self.heading(column) == Heading::Grammar && self.has_few_words(column)
            });
        let is_outsider =
            !is_vouched_for && others.len() > 1 && best(anchor) < 0.65 * best(others[0]);
        Some(if is_outsider { others } else { group })
    }

    /// Whether `column` only spells `original` again, with marks such as `walk|ed` or without, or
    /// has a part of it.
    pub(super) fn is_taken_from(&self, column: usize, original: usize) -> bool {
        let is_part = |(part, whole): (&str, &str)| {
            String::from_iter(letters(whole)).contains(&String::from_iter(letters(part)))
        };
        share(self.whole_cells(column, original), is_part) >= 0.9
    }

    /// Whether `column` has the letters of `original`, and mostly something between them.
    pub(super) fn is_respelling(&self, column: usize, original: usize) -> bool {
        self.has_same_letters(column, original)
            && share(self.whole_cells(column, original), |(cell, original)| {
                cell != original
            }) >= 0.5
    }

    pub(super) fn has_same_letters(&self, column: usize, original: usize) -> bool {
        share(self.whole_cells(column, original), |(cell, original)| {
            letters(cell) == letters(original)
        }) >= 0.9
    }

    /// Whether `column` has remarks with the word of `original` in them, as in `plural of cat`.
    pub(super) fn quotes(&self, column: usize, original: usize) -> bool {
        let has_word = |(remark, word): (&str, &str)| {
            remark.split([' ', ',', '.', '"']).any(|part| part == word)
        };
        share(self.whole_cells(column, original), has_word) >= 0.7
    }

    /// Whether the words of `column` mostly start as the whole word of `stem`.
    pub(super) fn starts(&self, stem: usize, column: usize) -> bool {
        share(self.whole_cells(stem, column), |(stem, word)| {
            word.starts_with(stem)
        }) >= 0.6
    }

    fn whole_cells(&self, first: usize, second: usize) -> impl Iterator<Item = (&'a str, &'a str)> {
        let rows = self
            .profile
            .rows
            .iter()
            .step_by(self.profile.rows.len().div_ceil(100).max(1));
        let cells = rows.map(move |row| (row.cell(first), row.cell(second)));
        cells.filter(|(first, second)| !first.is_empty() && !second.is_empty())
    }
}

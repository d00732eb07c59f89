//! Finding the columns whose words are forms of one another.
//!
//! In `1, walk, walks, walked, gehen`, the three middle columns make a *group*. A group is found
//! from one column, its *anchor*, by taking every other column that has enough affinity with it.
//! *Affinity* is the share of rows whose two words are alike, beyond chance (see
//! `judge/affinity.rs`). If no heading names the lemmas, each column in turn is tried as the
//! anchor.

use super::headed::HeadedTable;
use crate::list::judge::affinity::RELATED;
use crate::list::judge::headings::Heading;
use crate::list::judge::kind::CellKind;
use crate::list::judge::profile::Profile;

/// How many columns are tried as the anchor. Each is compared with all others, which would be slow
/// in a very wide table, and the lemmas are seldom far to the right.
const MAX_ANCHORS: usize = 16;

/// The least affinity of a column whose heading says that it has forms, as `past` does. Such a
/// heading is evidence too, so half the usual affinity is enough.
const MIN_AFFINITY_UNDER_HEADING: f64 = RELATED / 2.0;

/// The least affinity of a column headed `German plural` or the like. It is high, because the
/// column may be a translation into a kindred language.
const MIN_AFFINITY_UNDER_LANGUAGE: f64 = 0.85;

/// Any other column needs this fraction of the best column's affinity. A kindred language may reach
/// [`RELATED`], but stays well behind the real forms.
const MIN_FRACTION_OF_BEST_AFFINITY: f64 = 0.6;

/// An anchor is an outsider if it has less than this fraction of the affinity that the rest of its
/// group have with each other. A translation in the first column is a typical outsider.
const MIN_FRACTION_OF_INNER_AFFINITY: f64 = 0.65;

/// A group is passed over if another column has over this many times as many different words as any
/// column of the group. Two columns of tags may be related too, but they have few values.
const MAX_VARIETY_RATIO: usize = 8;

/// A column of at most so many words may be all irregular, as in a learner's list of `went`, `saw`
/// and `was`.
const MAX_IRREGULAR_WORDS: usize = 20;

/// This share of such a column's words must differ. Otherwise it holds answers such as `yes`.
const MIN_SHARE_OF_DISTINCT_WORDS: f64 = 0.75;

/// The group of `anchor`, from left to right. It has at least the anchor itself.
pub(super) fn group_of(table: &HeadedTable<'_, '_>, anchor: usize) -> Vec<usize> {
    let profile = table.profile;
    let mut group = candidates(table);
    group.retain(|&column| column != anchor);
    let best_affinity = best_affinity(profile, anchor, &group);
    group.retain(|&column| belongs_with(table, column, anchor, best_affinity));

    // The id `walk_1` is like `walk` too. Columns of ids stay in the group only if the anchor is
    // one, or no other column is related to it.
    let has_only_keys = group.iter().all(|&column| holds_keys(profile, column));
    if !holds_keys(profile, anchor) && !has_only_keys {
        group.retain(|&column| !holds_keys(profile, column));
    }
    group.push(anchor);
    group.sort_unstable();
    group
}

/// The leftmost group of several columns that has many different words. It is empty if no two
/// columns are related.
pub(super) fn likeliest_group(table: &HeadedTable<'_, '_>) -> Vec<usize> {
    let profile = table.profile;
    let mut anchors = candidates(table);
    // Columns of ids are tried last.
    anchors.sort_by_key(|&column| holds_keys(profile, column));
    anchors.truncate(MAX_ANCHORS);
    for &anchor in &anchors {
        let group = group_of(table, anchor);
        if group.len() < 2 {
            continue;
        }
        let is_only_choice = anchors.len() == 2;
        if is_only_choice
            || MAX_VARIETY_RATIO * variety(profile, &group) >= variety(profile, &anchors)
        {
            return without_outsider(table, group, anchor);
        }
    }
    Vec::new()
}

/// The columns that may hold forms or lemmas, and have enough words to tell.
fn candidates(table: &HeadedTable<'_, '_>) -> Vec<usize> {
    let mut candidates = Vec::new();
    for column in table.columns() {
        if table.profile.kind(column).may_be_words_or_tags()
            && table.may_hold_words(column)
            && !table.is_sparse(column)
        {
            candidates.push(column);
        }
    }
    candidates
}

/// Whether `column` is in the group of `anchor`, whose closest column has `best_affinity`.
fn belongs_with(
    table: &HeadedTable<'_, '_>,
    column: usize,
    anchor: usize,
    best_affinity: f64,
) -> bool {
    if is_vouched_for(table, column, anchor) {
        return true;
    }
    let min_affinity = match table.heading(column) {
        Heading::Language { is_alone: true } => return false,
        Heading::Language { is_alone: false } => MIN_AFFINITY_UNDER_LANGUAGE,
        Heading::Grammar | Heading::Inflected => MIN_AFFINITY_UNDER_HEADING,
        _ => RELATED.max(MIN_FRACTION_OF_BEST_AFFINITY * best_affinity),
    };
    table.profile.affinity(anchor, column) >= min_affinity
}

/// Whether the headings alone show `column` to have forms of `anchor`, as `verb` and `past` do
/// above `go` and `went`. They do so only for a column that is short enough to be all irregular.
fn is_vouched_for(table: &HeadedTable<'_, '_>, column: usize, anchor: usize) -> bool {
    let is_anchor_cited = matches!(
        table.heading(anchor),
        Heading::Lemma
            | Heading::Infinitive
            | Heading::LemmaInPart
            | Heading::Cited
            | Heading::Word
    );
    is_anchor_cited
        && table.heading(column) == Heading::Grammar
        && may_be_all_irregular(table.profile, column)
}

fn may_be_all_irregular(profile: &Profile<'_>, column: usize) -> bool {
    let filled = profile.filled(column);
    profile.kind(column) == CellKind::Word
        && filled <= MAX_IRREGULAR_WORDS
        && profile.distinct(column) as f64 >= MIN_SHARE_OF_DISTINCT_WORDS * filled as f64
}

/// The `group` without its `anchor`, if the other columns are much closer to each other than to it.
fn without_outsider(table: &HeadedTable<'_, '_>, group: Vec<usize>, anchor: usize) -> Vec<usize> {
    let mut others = group.clone();
    others.retain(|&column| column != anchor);
    let are_all_vouched_for = others
        .iter()
        .all(|&column| is_vouched_for(table, column, anchor));
    if are_all_vouched_for || others.len() < 2 {
        return group;
    }
    let outer_affinity = best_affinity(table.profile, anchor, &others);
    let inner_affinity = best_affinity(table.profile, others[0], &others[1..]);
    if outer_affinity < MIN_FRACTION_OF_INNER_AFFINITY * inner_affinity {
        others
    } else {
        group
    }
}

/// The highest affinity of `column` with any of the `others`.
fn best_affinity(profile: &Profile<'_>, column: usize, others: &[usize]) -> f64 {
    let mut best = 0.0_f64;
    for &other in others {
        best = best.max(profile.affinity(column, other));
    }
    best
}

/// How many different words the most varied of these `columns` has.
fn variety(profile: &Profile<'_>, columns: &[usize]) -> usize {
    let varieties = columns.iter().map(|&column| profile.distinct(column));
    varieties.max().unwrap_or(0)
}

fn holds_keys(profile: &Profile<'_>, column: usize) -> bool {
    profile.kind(column) == CellKind::Key
}

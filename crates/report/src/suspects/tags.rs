//! Forms that belong in another cell.

use std::cmp::Reverse;

use rustc_hash::FxHashSet;

use super::candidate::Candidate;
use super::evidence::{Evidence, MIN_WEIGHT, ln, log_odds};
use crate::Kind;
use crate::morphology::Morphology;
use crate::numbers::counted;
use crate::paradigm::classes::Classes;
use crate::paradigm::groups::Groups;
use crate::paradigm::pattern::{FORM, LEMMA};

/// How many of a pattern's commonest cells are tried.
const MAX_CELLS: usize = 12;
/// How many of a lemma's entries are searched for a cell.
const MAX_ENTRIES: usize = 2000;

pub(super) struct TagCheck {
    /// For each pattern, its rules, the commonest first.
    rules: Groups,
    /// The cells from the commonest on, and each cell's place among them.
    ranked: Vec<u32>,
    ranks: Vec<u32>,
    /// For each cell, how many entries have it.
    counts: Vec<u32>,
    /// The lemmas that have the same cells, whatever fills them. Its rules are those places.
    shapes: Classes,
}

impl TagCheck {
    pub(super) fn new(Morphology { survey, rules, .. }: &Morphology) -> Self {
        let mut counts = vec![0; survey.cells.len()];
        rules
            .iter()
            .for_each(|rule| counts[rule.cell as usize] += rule.count);
        let mut ranked = Vec::from_iter(0..counts.len() as u32);
        ranked.sort_by_key(|&cell| Reverse(counts[cell as usize]));
        let mut ranks = vec![0; counts.len()];
        (0..)
            .zip(&ranked)
            .for_each(|(rank, &cell)| ranks[cell as usize] = rank);
        let filled = survey
            .entries
            .iter()
            .map(|e| (e.words[LEMMA], ranks[e.cell as usize]));
        let cells = Groups::of_sets(survey.words.len(), filled);
        Self {
            rules: Groups::new(
                survey.patterns.len(),
                rules.iter().map(|r| r.pattern).zip(0..),
            ),
            shapes: Classes::new(&cells, ranks.len()),
            ranked,
            ranks,
            counts,
        }
    }

    pub(super) fn find(&self, candidate: &Candidate<'_>) -> Option<Evidence> {
        let &Candidate {
            morphology,
            entry,
            rule: own,
            class,
            ref prediction,
            ..
        } = candidate;
        let Morphology {
            survey, classes, ..
        } = morphology;
        let has_tags = |cell: u32| !survey.cells.name(cell).is_empty();
        if !has_tags(entry.cell) {
            return None;
        }
        let (shape, own_rank) = (
            self.shapes.of(entry.words[LEMMA]),
            self.ranks[entry.cell as usize],
        );
        let of_shape = self.shapes.prediction(shape, Some(own_rank));
        let siblings = morphology.entries_of(entry.words[LEMMA]).take(MAX_ENTRIES);
        let siblings = siblings.filter(|other| !std::ptr::eq(*other, entry));
        let first_tag = |cell: u32| survey.cells.first_tag(cell);
        let word_classes =
            FxHashSet::from_iter(siblings.clone().map(|other| first_tag(other.cell)));
        let is_foreign =
            |cell| !word_classes.is_empty() && !word_classes.contains(&first_tag(cell));
        let is_doubled = siblings
            .clone()
            .any(|e| e.cell == entry.cell && e.words[FORM] != entry.words[FORM]);
        let weigh = |cell: u32| {
            let (rule, rank) = (
                morphology.find_rule(cell, entry.pattern),
                self.ranks[cell as usize],
            );
            let count = rule.map_or(0, |rule| morphology.rule(rule).count);
            let is_filled = self.shapes.has(shape, rank);
            let weight = log_odds([
                (-6.4, 1.0),
                (0.3, ln(count + 1)),
                (-4.1, ln(morphology.rule(own).count)),
                (0.5, ln(candidate.frequency())),
                (3.6, rule.map_or(0.0, |rule| prediction.log_odds(rule))),
                (-0.2, prediction.log_odds(own)),
                (
                    0.4,
                    if is_filled {
                        0.0
                    } else {
                        of_shape.log_odds(rank)
                    },
                ),
                (-0.5, of_shape.log_odds(own_rank).min(0.0)),
                (1.9, f32::from(is_doubled)),
                (-0.5, f32::from(is_filled)),
                (-0.5, ln(self.counts[entry.cell as usize].min(100))),
                (5.6, f32::from(is_foreign(entry.cell))),
                (-0.3, f32::from(is_foreign(cell))),
                (2.6, f32::from(word_classes.is_empty())),
            ]);
            (weight, cell, count)
        };
        let common = self.rules.get(entry.pattern).iter().take(MAX_CELLS);
        let common = common.map(|&rule| morphology.rule(rule).cell);
        let missing = self
            .shapes
            .missing(shape)
            .map(|rank| self.ranked[rank as usize]);
        let is_listed = |cell| {
            morphology
                .find_rule(cell, entry.pattern)
                .is_some_and(|r| classes.has(class, r))
        };
        let others = common
            .chain(missing)
            .filter(|&cell| has_tags(cell) && !is_listed(cell));
        let (weight, cell, count) = others.map(weigh).max_by(|a, b| a.0.total_cmp(&b.0))?;
        (weight > MIN_WEIGHT).then(|| {
            let [written, meant] = [entry.cell, cell].map(|cell| survey.cells.name(cell));
            let pattern = survey.pattern(entry.pattern);
            let why = match count as usize {
                0 => "which the lemma lacks".to_owned(),
                _ => format!("as “{pattern}” is in {}", counted(count as usize, "row")),
            };
            let detail = format!("It is tagged “{written}”, but may be “{meant}”, {why}.");
            Evidence {
                kind: Kind::WrongTags,
                weight,
                detail,
            }
        })
    }
}

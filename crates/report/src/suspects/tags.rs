//! Explains an odd entry by wrong tags.
//!
//! A *cell* is a set of tags, and a *rule* is a cell with the edit pattern that fills it. An entry
//! is *odd* if its rule is rare or unexpected (see `odd_entry.rs`). If *machst* is tagged `V+PTCP`,
//! its rule is rare although its pattern, `…st → …en`, is common. The check then tries other cells
//! for it: those that the pattern usually has, and those that the lemma seems to lack. The list's
//! cell is called the *written* one, and a cell that is tried the *meant* one.

use std::cmp::Reverse;

use rustc_hash::FxHashSet;

use super::coefficients::{MIN_WEIGHT, wrong_tags};
use super::evidence::{Evidence, Kind, log_count};
use super::odd_entry::OddEntry;
use crate::groups::Groups;
use crate::ids::{CellId, CellRank, ClassId, Id, PatternId, RuleId};
use crate::morphology::{Classes, Morphology, RuleVote};
use crate::numbers::counted;

/// How many of a pattern's commonest cells are tried. It is set by hand, and bounds the time for a
/// pattern that fills hundreds of cells.
const MAX_TRIED_CELLS_OF_PATTERN: usize = 12;

/// How many of a lemma's entries are compared with the odd one. It is set by hand, and keeps the
/// time for a huge paradigm from growing with the square of its size.
const MAX_COMPARED_ENTRIES: usize = 2000;

/// The search for wrong tags, with what it has learnt from the whole list.
pub(super) struct TagCheck {
    /// For each pattern, the rules that have it, the commonest first.
    rules_with_pattern: Groups<PatternId, RuleId>,
    /// For each cell, how many entries have it.
    cell_frequencies: Vec<u32>,
    /// The cells in the order of their ranks, the commonest first.
    cell_with_rank: Vec<CellId>,
    /// For each cell, its rank by frequency.
    rank_of_cell: Vec<CellRank>,
    /// The *shapes*: classes of lemmas that have the same cells, whatever patterns fill those. They
    /// show which cells go together. [`Classes`] needs the commonest cell to have the lowest
    /// number, so it is given ranks and not ids.
    shapes: Classes<CellRank>,
}

/// What the lemma's paradigm says about an odd entry, whichever cell is tried for it.
struct ParadigmContext<'c> {
    /// The lemma's shape.
    shape: ClassId,
    /// Which cells the lemma should have, going by its cells other than the written one.
    cell_vote: RuleVote<'c, CellRank>,
    /// The parts of speech of the lemma's other entries.
    parts_of_speech: FxHashSet<&'c str>,
    /// Whether the lemma has a different form in the written cell too.
    has_other_form_in_cell: bool,
}

impl TagCheck {
    pub(super) fn new(morphology: &Morphology) -> Self {
        let survey = &morphology.survey;
        let rules = &morphology.rules;
        let cell_count = survey.cells.len();

        let patterns = rules.iter().map(|rule| rule.pattern);
        let patterns_with_rules = patterns.zip(RuleId::all(rules.len()));
        let rules_with_pattern = Groups::new(survey.patterns.len(), patterns_with_rules);

        let mut cell_frequencies: Vec<u32> = vec![0; cell_count];
        for rule in rules {
            cell_frequencies[rule.cell] += rule.entry_count;
        }
        let mut cell_with_rank: Vec<CellId> = survey.cells.ids().collect();
        cell_with_rank.sort_by_key(|&cell| Reverse(cell_frequencies[cell]));
        let mut rank_of_cell = vec![CellRank::from_position(0); cell_count];
        for rank in CellRank::all(cell_count) {
            rank_of_cell[cell_with_rank[rank]] = rank;
        }

        let lemmas_with_cells = survey
            .entries
            .iter()
            .map(|entry| (entry.lemma(), rank_of_cell[entry.cell]));
        let cells_of_lemmas = Groups::of_sets(survey.words.len(), lemmas_with_cells);
        Self {
            rules_with_pattern,
            cell_frequencies,
            cell_with_rank,
            rank_of_cell,
            shapes: Classes::new(&cells_of_lemmas, cell_count),
        }
    }

    /// The evidence that an odd entry has the wrong tags, if other tags are likely enough.
    pub(super) fn check(&self, odd_entry: &OddEntry<'_>) -> Option<Evidence> {
        if !odd_entry.survey().cells.has_tags(odd_entry.entry.cell) {
            return None;
        }
        let context = self.paradigm_context(odd_entry);
        let mut best_cell = None;
        let mut best_weight = f32::NEG_INFINITY;
        for cell in self.cells_to_try(odd_entry, context.shape) {
            let weight = self.weigh(odd_entry, &context, cell);
            if weight >= best_weight {
                best_weight = weight;
                best_cell = Some(cell);
            }
        }
        let meant_cell = best_cell?;
        if best_weight <= MIN_WEIGHT {
            return None;
        }
        Some(Evidence {
            kind: Kind::WrongTags,
            weight: best_weight,
            detail: describe(odd_entry, meant_cell),
        })
    }

    fn paradigm_context<'c>(&'c self, odd_entry: &OddEntry<'c>) -> ParadigmContext<'c> {
        let survey = odd_entry.survey();
        let entry = odd_entry.entry;

        let mut parts_of_speech = FxHashSet::default();
        let mut has_other_form_in_cell = false;
        let paradigm = odd_entry.morphology.paradigms.get(entry.lemma());
        for &other_id in paradigm.iter().take(MAX_COMPARED_ENTRIES) {
            if other_id == odd_entry.id {
                continue;
            }
            let other = &survey.entries[other_id];
            parts_of_speech.insert(survey.cells.part_of_speech(other.cell));
            if other.cell == entry.cell && other.form() != entry.form() {
                has_other_form_in_cell = true;
            }
        }

        let shape = self.shapes.class_of(entry.lemma());
        let written_rank = self.rank_of_cell[entry.cell];
        ParadigmContext {
            shape,
            cell_vote: self.shapes.vote(shape, Some(written_rank)),
            parts_of_speech,
            has_other_form_in_cell,
        }
    }

    /// The cells that the entry's pattern usually has, and those that lemmas of a similar shape
    /// have. A cell that the lemma already fills with this pattern is left out.
    fn cells_to_try(&self, odd_entry: &OddEntry<'_>, shape: ClassId) -> Vec<CellId> {
        let morphology = odd_entry.morphology;
        let mut cells = Vec::new();
        let rules = self.rules_with_pattern.get(odd_entry.entry.pattern);
        for &rule in rules.iter().take(MAX_TRIED_CELLS_OF_PATTERN) {
            cells.push(morphology.rules[rule].cell);
        }
        for rank in self.shapes.likely_missing_rules(shape) {
            cells.push(self.cell_with_rank[rank]);
        }
        cells.retain(|&cell| {
            morphology.survey.cells.has_tags(cell) && !has_same_pattern_in(odd_entry, cell)
        });
        cells
    }

    /// The log-odds that the entry belongs in `meant_cell`.
    fn weigh(
        &self,
        odd_entry: &OddEntry<'_>,
        context: &ParadigmContext<'_>,
        meant_cell: CellId,
    ) -> f32 {
        let mut weight = wrong_tags::BASE;
        weigh_rules(odd_entry, meant_cell, &mut weight);
        self.weigh_cells(odd_entry.entry.cell, meant_cell, context, &mut weight);
        weigh_parts_of_speech(odd_entry, meant_cell, context, &mut weight);
        weight
    }

    /// Adds the terms for whether the lemma should have each of the two cells, whatever fills them.
    fn weigh_cells(
        &self,
        written_cell: CellId,
        meant_cell: CellId,
        context: &ParadigmContext<'_>,
        weight: &mut f32,
    ) {
        let written_rank = self.rank_of_cell[written_cell];
        let meant_rank = self.rank_of_cell[meant_cell];
        let is_meant_cell_filled = self.shapes.has_rule(context.shape, meant_rank);

        if !is_meant_cell_filled {
            *weight += wrong_tags::MEANT_CELL_EXPECTATION * context.cell_vote.log_odds(meant_rank);
        }
        let written_expectation = context.cell_vote.log_odds(written_rank);
        *weight += wrong_tags::WRITTEN_CELL_EXPECTATION * written_expectation.min(0.0);
        if context.has_other_form_in_cell {
            *weight += wrong_tags::WRITTEN_CELL_HAS_OTHER_FORM;
        }
        if is_meant_cell_filled {
            *weight += wrong_tags::MEANT_CELL_IS_FILLED;
        }
        let frequency = self.cell_frequencies[written_cell].min(wrong_tags::MAX_CELL_FREQUENCY);
        *weight += wrong_tags::WRITTEN_CELL_FREQUENCY * log_count(frequency);
    }
}

/// Whether the odd entry's lemma fills `cell` with the same pattern.
fn has_same_pattern_in(odd_entry: &OddEntry<'_>, cell: CellId) -> bool {
    let morphology = odd_entry.morphology;
    let rule = morphology.find_rule(cell, odd_entry.entry.pattern);
    rule.is_some_and(|rule| morphology.classes.has_rule(odd_entry.class, rule))
}

/// Adds the terms for how well the entry's pattern goes with each of the two cells.
fn weigh_rules(odd_entry: &OddEntry<'_>, meant_cell: CellId, weight: &mut f32) {
    let morphology = odd_entry.morphology;
    let meant_rule = morphology.find_rule(meant_cell, odd_entry.entry.pattern);

    if let Some(rule) = meant_rule {
        let meant_frequency = morphology.rules[rule].entry_count;
        *weight += wrong_tags::MEANT_RULE_FREQUENCY * log_count(meant_frequency + 1);
    }
    let written_frequency = morphology.rules[odd_entry.rule].entry_count;
    *weight += wrong_tags::WRITTEN_RULE_FREQUENCY * log_count(written_frequency);
    *weight += wrong_tags::PATTERN_FREQUENCY * log_count(odd_entry.pattern_frequency());

    if let Some(rule) = meant_rule {
        *weight += wrong_tags::MEANT_RULE_EXPECTATION * odd_entry.vote.log_odds(rule);
    }
    *weight += wrong_tags::WRITTEN_RULE_EXPECTATION * odd_entry.vote.log_odds(odd_entry.rule);
}

/// Adds the terms for a part of speech that the lemma otherwise lacks, such as `N` among verb
/// forms.
fn weigh_parts_of_speech(
    odd_entry: &OddEntry<'_>,
    meant_cell: CellId,
    context: &ParadigmContext<'_>,
    weight: &mut f32,
) {
    let cells = &odd_entry.survey().cells;
    let usual_parts = &context.parts_of_speech;
    if usual_parts.is_empty() {
        *weight += wrong_tags::IS_ONLY_ENTRY;
        return;
    }
    if !usual_parts.contains(cells.part_of_speech(odd_entry.entry.cell)) {
        *weight += wrong_tags::WRITTEN_PART_OF_SPEECH_IS_FOREIGN;
    }
    if !usual_parts.contains(cells.part_of_speech(meant_cell)) {
        *weight += wrong_tags::MEANT_PART_OF_SPEECH_IS_FOREIGN;
    }
}

/// Tells the list's author which tags may be meant, and why.
fn describe(odd_entry: &OddEntry<'_>, meant_cell: CellId) -> String {
    let survey = odd_entry.survey();
    let pattern = odd_entry.entry.pattern;
    let reason = match odd_entry.morphology.count_entries(meant_cell, pattern) {
        0 => "which the lemma lacks".to_owned(),
        count => {
            let rows = counted(count as usize, "row");
            format!("as “{}” is in {rows}", survey.pattern(pattern))
        }
    };
    let written = survey.cells.name(odd_entry.entry.cell);
    let meant = survey.cells.name(meant_cell);
    format!("It is tagged “{written}”, but may be “{meant}”, {reason}.")
}

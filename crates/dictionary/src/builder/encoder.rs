//! Turns a minimal automaton into a dictionary, whose states `states/mod.rs` describes.
//!
//! The numbers of an automaton's labels and states depend on the order of the list and on which
//! thread came first. The file must not. So labels are ranked by their use and their tokens, and
//! states are written in the order of a depth-first walk that takes arcs by their tokens.
//!
//! A *token* is a symbol of a word, a tag or ε. A *label* is a token for each side, such as `u:ε`.
//! A state's *address* is its distance from the end of the states' bytes.

use std::cmp::Reverse;

use ntvit_text::Spelling;

use super::minimal::LabelAutomaton;
use super::register::Edge;
use crate::error::DictionaryError;
use crate::file::Dictionary;
use crate::labels::{Label, Token};
use crate::states::writer::{StateWriter, StoredArc};
use crate::tables::{MAX_PAIRS, Tables};

/// The address of a state that has not been written. Every state takes at least one byte, so no
/// written state has this address.
const UNWRITTEN: u32 = 0;

/// Makes the dictionary of `automaton`. `labels` has the label for each of its label numbers, as
/// places among the sorted `tokens`.
pub(crate) fn encode(
    automaton: &LabelAutomaton,
    tokens: Vec<Token>,
    labels: &[Label],
    spelling: Spelling,
) -> Result<Dictionary, DictionaryError> {
    if automaton.string_count > MAX_PAIRS {
        return Err(DictionaryError::TooLarge);
    }
    let ranking = LabelRanking::of(automaton, labels);
    let (state_bytes, state_count) = write_states(automaton, labels, &ranking)?;
    let tables = Tables {
        spelling,
        pairs: automaton.string_count,
        states: state_count,
        arcs: ranking.arc_count,
        tokens,
        labels: ranking.table,
    };
    Dictionary::of_states(&tables, &state_bytes)
}

/// The order of labels in the file. The most used come first, so that their places take one byte.
struct LabelRanking {
    /// The labels that some arc has, in that order.
    table: Vec<Label>,
    /// For each label number, its place in `table`.
    places: Vec<u32>,
    arc_count: u64,
}

impl LabelRanking {
    fn of(automaton: &LabelAutomaton, labels: &[Label]) -> Self {
        let mut uses = vec![0u64; labels.len()];
        for arc in automaton.all_arcs() {
            uses[arc.label as usize] += 1;
        }
        let mut ranked_numbers: Vec<usize> = (0..labels.len()).collect();
        ranked_numbers.retain(|&number| uses[number] > 0);
        ranked_numbers.sort_unstable_by_key(|&number| (Reverse(uses[number]), labels[number]));

        let mut table = Vec::with_capacity(ranked_numbers.len());
        let mut places = vec![0; labels.len()];
        for number in ranked_numbers {
            places[number] = table.len() as u32;
            table.push(labels[number]);
        }
        Self {
            table,
            places,
            arc_count: uses.iter().sum(),
        }
    }
}

/// A step of the depth-first walk over the states.
enum EncoderStep {
    /// Sort the arcs of this state and go to their targets, unless it has been written.
    Enter(u32),
    /// Write this state, whose targets have all been written.
    Write {
        state: u32,
        /// Where its arcs start on the stack of sorted arcs.
        arcs_start: usize,
    },
}

/// Returns the bytes of all states that can be reached, and how many those are.
fn write_states(
    automaton: &LabelAutomaton,
    labels: &[Label],
    ranking: &LabelRanking,
) -> Result<(Vec<u8>, u64), DictionaryError> {
    let mut writer = StateWriter::new(ranking.table.len());
    let mut addresses = vec![UNWRITTEN; automaton.state_count()];
    let mut state_count = 0;
    // The arcs of all states that have been entered but not yet written share one stack.
    let mut sorted_arcs: Vec<Edge> = Vec::new();
    let mut stored_arcs = Vec::new();
    let mut steps = vec![EncoderStep::Enter(automaton.start)];
    while let Some(step) = steps.pop() {
        match step {
            EncoderStep::Enter(state) if addresses[state as usize] != UNWRITTEN => {}
            EncoderStep::Enter(state) => {
                let arcs_start = sorted_arcs.len();
                sorted_arcs.extend(automaton.arcs(state));
                let arcs = &mut sorted_arcs[arcs_start..];
                arcs.sort_unstable_by_key(|arc| labels[arc.label as usize]);
                steps.push(EncoderStep::Write { state, arcs_start });
                // The last arc's target is written last. It is then often the next state in the
                // file, which needs no stored target.
                steps.extend(arcs.iter().rev().map(|arc| EncoderStep::Enter(arc.target)));
            }
            EncoderStep::Write { state, arcs_start } => {
                stored_arcs.clear();
                stored_arcs.extend(sorted_arcs[arcs_start..].iter().map(|arc| StoredArc {
                    label_place: ranking.places[arc.label as usize],
                    target_address: addresses[arc.target as usize],
                }));
                sorted_arcs.truncate(arcs_start);
                let Some(address) = writer.add(automaton.is_final(state), &stored_arcs) else {
                    return Err(DictionaryError::TooLarge);
                };
                addresses[state as usize] = address;
                state_count += 1;
            }
        }
    }
    Ok((writer.finish(), state_count))
}

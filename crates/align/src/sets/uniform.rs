//! The edit model of Kempe (2006) for any number of words, as a machine that is generated for that
//! number.
//!
//! That model never substitutes, so a column holds one symbol in some of the words and gaps in the
//! others. The machine has a single state, and a transition for each choice of those words. Each
//! word with the symbol pays 1 for each word with a gap, so a column of three words costs 0 or 2.
//!
//! The general engine searches its whole *trellis*, the graph of all ways to read the words. That
//! is exact, but fits the limit on nodes only for a few short words.

use std::ops::ControlFlow;

use ntvit_core::{
    Atom, Label, Machine, MachineBuilder, Scratch, SearchError, Searcher, Semiring, Symbol,
    Tropical, Variable,
};
use ntvit_text::Alphabet;

use super::stack::Stack;
use super::{as_inputs, searcher_for_set, split_words};
use crate::cost::{Cost, Weight};
use crate::error::AlignError;
use crate::k_best::Wanted;
use crate::settings::Options;

/// Trying this many transitions takes about as long as making one node.
const TRANSITIONS_PER_NODE: usize = 32;
/// The machine itself takes the memory of about this many nodes for each of its transitions.
const NODES_PER_TRANSITION: usize = 64;
/// However high the user's limit is, no search gets more nodes than this. That also keeps the
/// number of words well below 64, so that a choice of words fits the bits of a `u64`.
const MAX_NODES: usize = 1 << 31;

/// Aligns `words` so that each column holds one symbol, or a gap, for each word.
///
/// If `wanted` is `None`, `visit` gets the best alignment. Otherwise it gets the wanted ones, until
/// it breaks. In a tie, the first column that differs decides. The winner is the alignment that has
/// a symbol there for the earliest word in which the two differ. All words are read like inflected
/// forms.
///
/// This searches the whole trellis. [`Aligner::align_set`](crate::Aligner::align_set) takes larger
/// sets, and other models.
///
/// # Errors
/// If a word is too long, or the trellis is over the node limit.
pub fn align_several(
    words: &[&str],
    wanted: Option<Wanted>,
    options: Options,
    mut visit: impl FnMut(Stack) -> ControlFlow<()>,
) -> Result<(), AlignError> {
    let Some(wanted) = wanted else {
        // There is no second alignment, so it does not matter whether `visit` breaks.
        let _ = visit(best(words, options)?);
        return Ok(());
    };
    let mut alphabet = Alphabet::new();
    let words = split_words(words, options, &mut alphabet)?;
    let inputs = as_inputs(&words);
    let searcher = searcher_for(&words, options)?;
    let trellis = searcher.trellis(&inputs, &mut Scratch::default())?;
    let paths = match wanted {
        Wanted::Cheapest => trellis.best_paths(),
        Wanted::All => trellis.paths(),
    };
    for path in paths {
        let stack = Stack::of_path(&searcher, &path?, &inputs, &alphabet);
        if visit(stack).is_break() {
            break;
        }
    }
    Ok(())
}

/// The best alignment of `words`.
pub(super) fn best(words: &[&str], options: Options) -> Result<Stack, AlignError> {
    let mut alphabet = Alphabet::new();
    let words = split_words(words, options, &mut alphabet)?;
    let inputs = as_inputs(&words);
    let searcher = searcher_for(&words, options)?;
    let mut scratch = Scratch::default();
    let path = searcher.best_path(&inputs, &mut scratch)?;
    let path = path.ok_or(AlignError::NotPermitted)?;
    Ok(Stack::of_path(&searcher, path, &inputs, &alphabet))
}

/// Whether the search of `words` stays within the limit. Every node is reached and tries every
/// transition, so the work is known beforehand.
pub(super) fn is_within_limit(words: &[Vec<Symbol>], node_limit: usize) -> bool {
    let mut nodes: usize = 1;
    let mut transitions: usize = 1;
    for word in words {
        nodes = nodes.saturating_mul(word.len() + 1);
        transitions = transitions.saturating_mul(2);
    }
    let for_searching = nodes.saturating_mul(transitions.div_ceil(TRANSITIONS_PER_NODE));
    let for_the_machine = transitions.saturating_mul(NODES_PER_TRANSITION);
    for_searching.max(for_the_machine) <= node_limit.min(MAX_NODES)
}

/// A searcher for the machine of that many words, unless they are over the limit.
fn searcher_for(words: &[Vec<Symbol>], options: Options) -> Result<Searcher<Weight>, SearchError> {
    if !is_within_limit(words, options.node_limit) {
        return Err(SearchError::OverLimit(options.node_limit));
    }
    let searcher = searcher_for_set(generate(words.len()), options.node_limit);
    Ok(searcher.with_engine(options.engine))
}

/// The machine for this many words. Each word has one tape that reads it, and one that writes it
/// with gaps.
fn generate(words: usize) -> Machine<Weight> {
    let mut builder = MachineBuilder::new(2 * words);
    let state = builder.add_state();
    builder.set_initial(state, Weight::ONE);
    builder.set_final(state, Weight::ONE);
    // A choice has a bit for each word, and the first word has the highest. Counting down then
    // lists first the choices that win a tie.
    for choice in (1..1u64 << words).rev() {
        let with_symbol = i64::from(choice.count_ones());
        let with_gap = words as i64 - with_symbol;
        let cost = with_symbol * with_gap * Cost::ONE.0;
        builder.add_transition(state, label_of_choice(choice, words), Tropical(cost), state);
    }
    builder
        .build()
        .expect("every label has two tapes for each word")
}

/// The label that reads any one symbol of the chosen words, and gives the others a gap.
fn label_of_choice(choice: u64, words: usize) -> Label {
    let symbol = Some(Atom::Any(Variable(0)));
    let gap = Some(Atom::Symbol(Alphabet::GAP));
    let mut read = Vec::new();
    let mut written = Vec::new();
    for bit in (0..words).rev() {
        let is_chosen = (choice >> bit) & 1 == 1;
        if is_chosen {
            read.push(symbol);
            written.push(symbol);
        } else {
            read.push(None);
            written.push(gap);
        }
    }
    Label::new(read.into_iter().chain(written))
}

//! The paper's model for any number of words, as a machine generated for that number.

use std::ops::ControlFlow;

use ntvit_core::{
    Atom, Label, Machine, MachineBuilder, Path, Scratch, SearchError, Searcher, Semiring, Symbol,
    Tropical, Variable,
};
use ntvit_text::Alphabet;

use super::stack::{Stack, stack_of};
use crate::cost::{Cost, Weight};
use crate::error::AlignError;
use crate::k_best::Wanted;
use crate::options::Options;

/// Trying this many transitions takes about as long as making one node.
const TRANSITIONS_PER_NODE: usize = 32;
/// The machine itself takes the memory of about this many nodes for each of its transitions.
const NODES_PER_TRANSITION: usize = 64;

/// Aligns `words` so that each column holds one symbol, or a gap, for each word.
///
/// `visit` gets the best alignment or, until it breaks, those that are `wanted`. In a tie, the first
/// column that differs decides: the earliest word with a symbol in only one of them wins. All words
/// are read like inflected forms.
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
    let mut alphabet = Alphabet::new();
    let mut inputs = vec![Vec::new(); words.len()];
    for (word, symbols) in words.iter().zip(&mut inputs) {
        options
            .spelling
            .inflected
            .split(word, &mut alphabet, symbols);
    }
    let inputs: Vec<&[Symbol]> = inputs.iter().map(Vec::as_slice).collect();
    check_size(&inputs, options)?;

    let tapes: Vec<_> = (0..words.len()).collect();
    let searcher = Searcher::new(generate(words.len()), &tapes).expect("the input tapes exist");
    let searcher = searcher
        .with_node_limit(options.node_limit)
        .with_engine(options.engine);
    let mut show = |path: &Path<Weight>| visit(stack_of(&searcher, path, &inputs, &alphabet));
    let mut scratch = Scratch::default();
    let Some(wanted) = wanted else {
        let _ = show(
            searcher
                .best_path(&inputs, &mut scratch)?
                .ok_or(AlignError::NotPermitted)?,
        );
        return Ok(());
    };
    let trellis = searcher.trellis(&inputs, &mut scratch)?;
    for path in if wanted == Wanted::Cheapest {
        trellis.best_paths()
    } else {
        trellis.paths()
    } {
        if show(&path?).is_break() {
            break;
        }
    }
    Ok(())
}

/// Every node is reached and tries every transition, so the work is known beforehand.
pub(super) fn check_size(inputs: &[&[Symbol]], options: Options) -> Result<(), AlignError> {
    let length = inputs.iter().map(|input| input.len()).max().unwrap_or(0);
    if length > options.max_length {
        return Err(AlignError::TooLong {
            length,
            limit: options.max_length,
        });
    }
    let nodes = inputs
        .iter()
        .fold(1usize, |nodes, input| nodes.saturating_mul(input.len() + 1));
    let transitions = 2usize.saturating_pow(inputs.len().try_into().unwrap_or(u32::MAX));
    let searching = nodes.saturating_mul(transitions.div_ceil(TRANSITIONS_PER_NODE));
    let work = searching.max(transitions.saturating_mul(NODES_PER_TRANSITION));
    if work > options.node_limit.min(1 << 31) {
        return Err(SearchError::OverLimit(options.node_limit).into());
    }
    Ok(())
}

/// One state, and a transition for each set of words that share a column's symbol. The first
/// `words` tapes read, and as many more write with gaps.
fn generate(words: usize) -> Machine<Weight> {
    let mut builder = MachineBuilder::new(2 * words);
    let state = builder.add_state();
    builder.set_initial(state, Weight::ONE);
    builder.set_final(state, Weight::ONE);
    for set in (1..1u64 << words).rev() {
        let read = (0..words)
            .rev()
            .map(|bit| (set >> bit & 1 == 1).then_some(Atom::Any(Variable(0))));
        let written = read.clone().map(|atom| atom.or(Some(Alphabet::GAP.into())));
        let present = i64::from(set.count_ones());
        let cost = present * (words as i64 - present) * Cost::ONE.0;
        builder.add_transition(
            state,
            Label::new(read.chain(written)),
            Tropical(cost),
            state,
        );
    }
    builder
        .build()
        .expect("every label has two tapes for each word")
}

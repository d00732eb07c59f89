//! A hidden Markov model as a one-tape machine (Kempe, 2006, sections 2.3 and 2.4).
//!
//! Such a model moves between hidden states, such as fair and rainy weather, and emits an output in
//! each, such as a dry or a wet day. The machine has a transition for each move and output, so the
//! ordinary search on it is the classical Viterbi algorithm.

use crate::builder::MachineBuilder;
use crate::error::MachineError;
use crate::label::Label;
use crate::machine::{Machine, StateId};
use crate::probability::Probability;
use crate::semiring::Semiring;
use crate::symbol::Symbol;

impl Machine<Probability> {
    /// A hidden Markov model from its three tables: `initial[i]`, `transition[i][j]`, and
    /// `emission[j][k]` for state `j` emitting `outputs[k]`.
    ///
    /// Hidden state `i` is the machine's state `i`, and one more state comes last as the start. So
    /// the targets of the best path's transitions are the most likely hidden states.
    ///
    /// ```
    /// use ntvit_core::{Machine, Scratch, Searcher, Symbol};
    ///
    /// let dry = Symbol::from('d');
    /// let wet = Symbol::from('w');
    /// let model = Machine::hidden_markov_model(
    ///     &[dry, wet],
    ///     &[0.5, 0.5],
    ///     &[[0.8, 0.2], [0.3, 0.7]],
    ///     &[[0.9, 0.1], [0.2, 0.8]],
    /// )?;
    /// let searcher = Searcher::new(model, &[0])?;
    /// let mut scratch = Scratch::default();
    /// let path = searcher.best_path(&[&[dry, wet, wet]], &mut scratch)?.unwrap();
    /// let mut hidden_states = Vec::new();
    /// for &id in &path.transitions {
    ///     hidden_states.push(searcher.machine().transition(id).target.index());
    /// }
    /// assert_eq!(hidden_states, [0, 1, 1]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// [`MachineError::BadTable`] if a table has the wrong size, or a cell that is no probability.
    #[doc(alias = "hmm")]
    pub fn hidden_markov_model(
        outputs: &[Symbol],
        initial: &[f64],
        transition: &[impl AsRef<[f64]>],
        emission: &[impl AsRef<[f64]>],
    ) -> Result<Self, MachineError> {
        let hidden_count = initial.len();
        let mut moves = read_table("transition", transition, hidden_count, hidden_count)?;
        // The initial probabilities are the moves out of the start state, which comes last.
        moves.extend(read_table("initial", &[initial], 1, hidden_count)?);
        let emissions = read_table("emission", emission, hidden_count, outputs.len())?;

        let mut builder = MachineBuilder::new(1);
        let states: Vec<StateId> = (0..=hidden_count).map(|_| builder.add_state()).collect();
        builder.set_initial(states[hidden_count], Probability::ONE);
        for &source in &states {
            builder.set_final(source, Probability::ONE);
            for &target in &states[..hidden_count] {
                let moving = moves[source.index()][target.index()];
                for (&output, &emitting) in outputs.iter().zip(&emissions[target.index()]) {
                    let label = Label::new([[output]]);
                    builder.add_transition(source, label, moving.times(emitting), target);
                }
            }
        }
        builder.build()
    }
}

/// Checks that `table` has `rows` by `columns` numbers from 0 to 1, and converts them to weights.
fn read_table(
    name: &'static str,
    table: &[impl AsRef<[f64]>],
    rows: usize,
    columns: usize,
) -> Result<Vec<Vec<Probability>>, MachineError> {
    let bad_table = MachineError::BadTable {
        name,
        rows,
        columns,
    };
    if table.len() != rows {
        return Err(bad_table);
    }
    let converted: Option<Vec<_>> = table
        .iter()
        .map(|row| read_row(row.as_ref(), columns))
        .collect();
    converted.ok_or(bad_table)
}

/// Converts a row to weights, unless it has the wrong length or a cell that is no probability.
fn read_row(row: &[f64], columns: usize) -> Option<Vec<Probability>> {
    if row.len() != columns || row.iter().any(|&cell| cell > 1.0) {
        return None;
    }
    row.iter().map(|&cell| Probability::new(cell)).collect()
}

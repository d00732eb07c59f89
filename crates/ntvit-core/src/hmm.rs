//! A hidden Markov model as a one-tape machine.

use crate::error::MachineError;
use crate::label::Label;
use crate::machine::{Machine, MachineBuilder};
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
    /// let [dry, wet] = ['d', 'w'].map(Symbol::from);
    /// let model = Machine::hidden_markov_model(
    ///     &[dry, wet],
    ///     &[0.5, 0.5],
    ///     &[[0.8, 0.2], [0.3, 0.7]],
    ///     &[[0.9, 0.1], [0.2, 0.8]],
    /// )?;
    /// let searcher = Searcher::new(model, &[0])?;
    /// let mut scratch = Scratch::default();
    /// let path = searcher.best_path(&[&[dry, wet, wet]], &mut scratch)?.unwrap();
    /// let hidden = path.transitions.iter().map(|&t| searcher.machine().transition(t).target.index());
    /// assert!(hidden.eq([0, 1, 1]));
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
        let count = initial.len();
        let mut entering = read_table("transition", transition, count, count)?;
        entering.extend(read_table("initial", &[initial], 1, count)?);
        let emission = read_table("emission", emission, count, outputs.len())?;

        let mut builder = MachineBuilder::new(1);
        let states: Vec<_> = (0..=count).map(|_| builder.add_state()).collect();
        builder.set_initial(states[count], Probability::ONE);
        for (&source, row) in states.iter().zip(&entering) {
            builder.set_final(source, Probability::ONE);
            for ((&target, step), emits) in states.iter().zip(row).zip(&emission) {
                for (&output, &emit) in outputs.iter().zip(emits) {
                    builder.add_transition(
                        source,
                        Label::new([[output]]),
                        step.times(emit),
                        target,
                    );
                }
            }
        }
        builder.build()
    }
}

fn read_table(
    name: &'static str,
    table: &[impl AsRef<[f64]>],
    rows: usize,
    columns: usize,
) -> Result<Vec<Vec<Probability>>, MachineError> {
    let read_row = |row: &[f64]| {
        let cells = row
            .iter()
            .map(|&cell| Probability::new(cell).filter(|_| cell <= 1.0));
        cells
            .collect::<Option<Vec<_>>>()
            .filter(|cells| cells.len() == columns)
    };
    let table: Option<Vec<_>> = table.iter().map(|row| read_row(row.as_ref())).collect();
    table
        .filter(|table| table.len() == rows)
        .ok_or(MachineError::BadTable {
            name,
            rows,
            columns,
        })
}

//! The labels on the transitions of an edit model: making them, reading their steps, and checking
//! those of a user's machine.
//!
//! A label has a string for each of five tapes. The one that deletes the *u* of *swum* is
//! ⟨u, ε, u, _, D⟩: it reads *u* of the inflected form and nothing of the lemma, writes *u* above a
//! gap, and writes the step's letter. The docs count tapes from 1, as Kempe (2006) does, and the
//! code counts them from 0.

use ntvit_core::{Atom, Label, Symbol, Variable};
use ntvit_text::{Alphabet, Side};

use crate::step::{ColumnSymbols, Step};

/// The number of tapes of an edit model.
pub(crate) const TAPES: usize = 5;
/// The tapes that read the two words, by [`Side`].
pub(crate) const INPUT_TAPES: [usize; 2] = [0, 1];
/// The tapes that write the two words with gaps, by [`Side`].
pub(crate) const ALIGNED_TAPES: [usize; 2] = [2, 3];
/// The tape that writes the letters of the steps.
pub(crate) const STEP_TAPE: usize = 4;

/// The label that takes `step` on any symbols that the step allows.
pub(crate) fn any_symbol_label(step: Step) -> Label {
    // A variable matches any symbol, and is the same symbol wherever the label repeats it.
    let first = Variable(0);
    let second = Variable(1);
    let (inflected, lemma) = match step {
        Step::Keep => (Some(Atom::Any(first)), Some(Atom::Any(first))),
        Step::Substitute => (Some(Atom::Any(first)), Some(Atom::Any(second))),
        Step::Delete => (Some(Atom::Any(first)), None),
        Step::Insert => (None, Some(Atom::Any(first))),
    };
    let gap = Some(Atom::Symbol(Alphabet::GAP));
    let letter = Some(Atom::Symbol(step.letter().into()));
    let label = Label::new([inflected, lemma, inflected.or(gap), lemma.or(gap), letter]);
    if step == Step::Substitute {
        label.distinct(first, second)
    } else {
        label
    }
}

/// The label that makes one column with these symbols.
pub(crate) fn column_label(symbols: ColumnSymbols) -> Label {
    columns_label(&[(symbols, Step::of_column(symbols))])
}

/// The label that makes several columns at once, each given with its step.
pub(crate) fn columns_label(columns: &[(ColumnSymbols, Step)]) -> Label {
    let mut tapes: [Vec<Symbol>; TAPES] = Default::default();
    for &(symbols, step) in columns {
        for side in Side::BOTH {
            let symbol = symbols[side];
            if symbol != Alphabet::GAP {
                tapes[INPUT_TAPES[side]].push(symbol);
            }
            tapes[ALIGNED_TAPES[side]].push(symbol);
        }
        tapes[STEP_TAPE].push(step.letter().into());
    }
    Label::new(tapes)
}

/// The steps that a label writes on tape 5. In a user's machine it may write none, or several.
pub(crate) fn steps_of(label: &Label) -> impl Iterator<Item = Step> {
    let letters = label.string(STEP_TAPE).iter();
    letters.filter_map(|atom| match *atom {
        Atom::Symbol(symbol) => Step::from_letter(symbol),
        Atom::Any(_) => None,
    })
}

/// The step of a label that has exactly one.
pub(crate) fn only_step(label: &Label) -> Option<Step> {
    let mut steps = steps_of(label);
    let first = steps.next()?;
    match steps.next() {
        None => Some(first),
        Some(_) => None,
    }
}

/// Checks that tape 5 says correctly what the label does on the other tapes. The aligner relies on
/// that, since it reads only the steps of a path.
pub(crate) fn check_steps(label: &Label) -> Result<(), &'static str> {
    let steps: Vec<Step> = steps_of(label).collect();
    if steps.len() != label.string(STEP_TAPE).len() {
        return Err("tape 5 may hold only the letters K, S, D and I");
    }
    let inflected = read_in_each_step(label, Side::Form, &steps)
        .ok_or("tape 1 must read one symbol for each K, S and D")?;
    let lemma = read_in_each_step(label, Side::Lemma, &steps)
        .ok_or("tape 2 must read one symbol for each K, S and I")?;
    for (column, &step) in steps.iter().enumerate() {
        if step == Step::Keep && inflected[column] != lemma[column] {
            return Err("K must read the same symbol on tapes 1 and 2");
        }
    }
    let aligned_inflected = label.string(ALIGNED_TAPES[Side::Form]);
    let aligned_lemma = label.string(ALIGNED_TAPES[Side::Lemma]);
    if !is_aligned_copy(&inflected, aligned_inflected) || !is_aligned_copy(&lemma, aligned_lemma) {
        return Err("tapes 3 and 4 must write what tapes 1 and 2 read, with gaps");
    }
    Ok(())
}

/// What each of `steps` reads of the word on `side`, with `None` for a gap. The result is `None` if
/// the label reads more or fewer symbols of that word than the steps do.
fn read_in_each_step(label: &Label, side: Side, steps: &[Step]) -> Option<Vec<Option<Atom>>> {
    let mut atoms = label.string(INPUT_TAPES[side]).iter();
    let mut cells = Vec::new();
    for step in steps {
        if step.reads(side) {
            let atom = atoms.next()?;
            cells.push(Some(*atom));
        } else {
            cells.push(None);
        }
    }
    if atoms.next().is_some() {
        return None;
    }
    Some(cells)
}

/// Whether `written` repeats `cells`, the atoms that each step reads, either with some atom for
/// each gap or with the gaps left out. Both are allowed because AT&T text has no symbol that is
/// reserved for a gap.
fn is_aligned_copy(cells: &[Option<Atom>], written: &[Atom]) -> bool {
    let without_gaps = cells.iter().flatten();
    if without_gaps.eq(written) {
        return true;
    }
    if cells.len() != written.len() {
        return false;
    }
    let mut columns = cells.iter().zip(written);
    columns.all(|(&cell, &atom)| cell.is_none() || cell == Some(atom))
}

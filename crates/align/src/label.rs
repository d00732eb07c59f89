//! The five-tape labels of an edit model, and the steps that they take.

use ntvit_core::{Atom, Label, Symbol, Variable};
use ntvit_text::Alphabet;

use crate::alignment::Step;

pub(crate) const TAPES: usize = 5;
pub(crate) const INPUT_TAPES: [usize; 2] = [0, 1];
pub(crate) const STEP_TAPE: usize = 4;

/// The label that takes `step` on any symbols.
pub(crate) fn step_label(step: Step) -> Label {
    let (first, second) = (Variable(0), Variable(1));
    let inflected = step.reads_inflected().then_some(Atom::Any(first));
    let lemma = step.reads_lemma().then_some(Atom::Any(match step {
        Step::Substitute => second,
        _ => first,
    }));
    let aligned = |atom: Option<Atom>| atom.or(Some(Alphabet::GAP.into()));
    let letter = Some(step.letter().into());
    let label = Label::new([inflected, lemma, aligned(inflected), aligned(lemma), letter]);
    if step == Step::Substitute {
        label.distinct(first, second)
    } else {
        label
    }
}

/// The label that reads these symbols, or a symbol and a gap.
pub(crate) fn cells_label(cells: [Symbol; 2]) -> Label {
    columns_label(&[(cells, Step::of(cells))])
}

/// The label that takes these steps on these symbols and gaps.
pub(crate) fn columns_label(columns: &[([Symbol; 2], Step)]) -> Label {
    let side = |side: usize| columns.iter().map(move |(cells, _)| cells[side]);
    let read = [0, 1].map(|at| Vec::from_iter(side(at).filter(|&symbol| symbol != Alphabet::GAP)));
    let letters = columns
        .iter()
        .map(|(_, step)| step.letter().into())
        .collect();
    Label::new(
        read.into_iter()
            .chain([side(0).collect(), side(1).collect(), letters]),
    )
}

/// The steps that a label has on tape 5.
pub(crate) fn steps_of(label: &Label) -> impl Iterator<Item = Step> {
    label
        .string(STEP_TAPE)
        .iter()
        .filter_map(|atom| match *atom {
            Atom::Symbol(symbol) => Step::from_symbol(symbol),
            Atom::Any(_) => None,
        })
}

/// The step of a label that has just one.
pub(crate) fn only_step(label: &Label) -> Option<Step> {
    let mut steps = steps_of(label);
    steps.next().filter(|_| steps.next().is_none())
}

/// Whether tape 5 tells truly what the label does on the other tapes.
pub(crate) fn check_steps(label: &Label) -> Result<(), &'static str> {
    let steps: Vec<_> = steps_of(label).collect();
    if steps.len() != label.string(STEP_TAPE).len() {
        return Err("tape 5 may hold only the letters K, S, D and I");
    }
    let inflected = cells(
        label.string(0),
        steps.iter().map(|step| step.reads_inflected()),
    )
    .ok_or("tape 1 must read one symbol for each K, S and D")?;
    let lemma = cells(label.string(1), steps.iter().map(|step| step.reads_lemma()))
        .ok_or("tape 2 must read one symbol for each K, S and I")?;
    if steps
        .iter()
        .enumerate()
        .any(|(at, &step)| step == Step::Keep && inflected[at] != lemma[at])
    {
        return Err("K must read the same symbol on tapes 1 and 2");
    }
    // AT&T text has no gap symbol of its own, so any symbol, or none, may stand for a gap.
    let is_copy = |cells: &[Option<Atom>], written: &[Atom]| {
        let agree = |(cell, atom): (&Option<Atom>, &Atom)| cell.is_none_or(|cell| cell == *atom);
        cells.iter().flatten().eq(written)
            || cells.len() == written.len() && cells.iter().zip(written).all(agree)
    };
    if !is_copy(&inflected, label.string(2)) || !is_copy(&lemma, label.string(3)) {
        return Err("tapes 3 and 4 must write what tapes 1 and 2 read, with gaps");
    }
    Ok(())
}

/// Spreads `atoms` over the steps that read one, if their numbers agree.
fn cells(atoms: &[Atom], reads: impl Iterator<Item = bool>) -> Option<Vec<Option<Atom>>> {
    let mut atoms = atoms.iter();
    let cells = reads.map(|reads| {
        if reads {
            atoms.next().map(|&a| Some(a))
        } else {
            Some(None)
        }
    });
    cells
        .collect::<Option<_>>()
        .filter(|_| atoms.next().is_none())
}

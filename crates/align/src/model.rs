//! The five-tape edit model: Equation 1 of Kempe (2006), or a machine of the user's.

use std::sync::Arc;

use ntvit_core::{
    Atom, Label, Machine, MachineBuilder, MachineError, Semiring, Symbol, Tropical, Variable,
};
use ntvit_text::notation::describe;
use ntvit_text::{Alphabet, Segmentation, Spelling};

use crate::alignment::{StateSteps, Step};
use crate::cost::{Cost, Weight};
use crate::error::ModelError;
use crate::factored::SymbolCosts;
use crate::filter::Filter;

pub(crate) const TAPES: usize = 5;
pub(crate) const INPUT_TAPES: [usize; 2] = [0, 1];
pub(crate) const STEP_TAPE: usize = 4;

/// A built-in edit model.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Model {
    /// Equation 1 of Kempe (2006), which keeps as many symbols as it can.
    #[default]
    Paper,
    /// For spelling: a stem stays in one piece, and a chance letter in an ending is not kept.
    Stems,
    /// For phonetic transcriptions: like sounds pair, and weak ones are lost.
    Sounds,
}

impl Model {
    /// Every value.
    pub const ALL: &[Self] = &[Self::Paper, Self::Stems, Self::Sounds];

    /// Its name in lower case.
    pub fn name(self) -> &'static str {
        ["paper", "stems", "sounds"][self as usize]
    }
}

impl From<Model> for EditModel {
    fn from(model: Model) -> Self {
        match model {
            Model::Paper => Self::default(),
            Model::Stems => Self::with_states(crate::stems::states().collect()),
            Model::Sounds => Self {
                symbol_costs: Some(Arc::new(SymbolCosts::Sounds(Default::default()))),
                spelling: Spelling::new(Default::default(), Segmentation::Ipa, Segmentation::Ipa),
                ..Self::with_states(crate::sounds::states().collect())
            },
        }
    }
}

/// A machine whose tapes 1 and 2 read a pair, 3 and 4 write it aligned, and 5 writes its steps.
///
/// The default is the paper's: one state, three transitions, and cost 1 to delete or insert.
#[derive(Clone, Debug)]
pub struct EditModel {
    pub(crate) machine: Machine<Weight>,
    pub(crate) alphabet: Alphabet,
    /// Costs that no finite machine could list. They are added to it for each pair of words.
    pub(crate) symbol_costs: Option<Arc<SymbolCosts>>,
    pub(crate) spelling: Spelling,
}

impl Default for EditModel {
    fn default() -> Self {
        Self::with_costs(Cost::ONE, Cost::ONE, None)
    }
}

impl EditModel {
    /// Equation 1 with other costs, and with substitution if that has a cost.
    pub fn with_costs(insert: Cost, delete: Cost, substitute: Option<Cost>) -> Self {
        let costs = [Some(Cost::default()), substitute, Some(delete), Some(insert)];
        let steps = Step::ALL.into_iter().zip(costs);
        let steps = steps.filter_map(|(step, cost)| Some((step_label(step), cost?)));
        Self::with_one_state(steps, Alphabet::new())
    }

    /// The filter that suits it. That for sounds has none, since it chooses the order of gaps itself.
    pub fn filter(&self) -> Filter {
        let is_for_sounds = matches!(self.symbol_costs.as_deref(), Some(SymbolCosts::Sounds(_)));
        if is_for_sounds { Filter::none() } else { Filter::default() }
    }

    /// The symbols that it is meant for, as far as it knows.
    pub fn spelling(&self) -> Spelling {
        self.spelling
    }

    /// The first state is the start, and steps are in tie order.
    fn with_states(states: Vec<StateSteps>) -> Self {
        let mut builder = MachineBuilder::new(TAPES);
        let ids = Vec::from_iter(states.iter().map(|_| builder.add_state()));
        builder.set_initial(ids[0], Weight::ONE);
        for (&id, (final_cost, moves)) in ids.iter().zip(states) {
            builder.set_final(id, Tropical(final_cost.0));
            for (step, cost, target) in moves {
                builder.add_transition(id, step_label(step), Tropical(cost.0), ids[target]);
            }
        }
        let machine = builder.build().expect("every step's label has five tapes");
        Self {
            machine,
            alphabet: Alphabet::new(),
            symbol_costs: None,
            spelling: Spelling::default(),
        }
    }

    /// `steps` are in tie order.
    pub(crate) fn with_one_state(
        steps: impl Iterator<Item = (Label, Cost)>,
        alphabet: Alphabet,
    ) -> Self {
        let mut builder = MachineBuilder::new(TAPES);
        let state = builder.add_state();
        builder.set_initial(state, Weight::ONE);
        builder.set_final(state, Weight::ONE);
        for (label, cost) in steps {
            builder.add_transition(state, label, Tropical(cost.0), state);
        }
        Self {
            machine: builder.build().expect("every step's label has five tapes"),
            alphabet,
            symbol_costs: None,
            spelling: Spelling::default(),
        }
    }

    /// A model of your own, with the alphabet that its symbols come from.
    ///
    /// Each transition must write on tape 5 the steps that it takes on the other tapes. Weights are
    /// rounded to nine decimals, and the order of transitions does not matter.
    ///
    /// # Errors
    /// If the machine does not have five tapes, a transition is no edit step, or a weight is out of range.
    pub fn from_machine(
        machine: &Machine<Tropical<f64>>,
        alphabet: Alphabet,
    ) -> Result<Self, ModelError> {
        if machine.tapes() != TAPES {
            return Err(MachineError::TapeCount { expected: TAPES, found: machine.tapes() }.into());
        }
        let convert = |weight: Tropical<f64>| match Cost::from_f64(weight.0) {
            Some(cost) => Ok(Tropical(cost.0)),
            None if weight == Tropical::ZERO => Ok(Weight::ZERO),
            None => Err(ModelError::WeightOutOfRange),
        };
        let mut builder = MachineBuilder::new(TAPES);
        for state in machine.states() {
            builder.add_state();
            builder.set_final(state, convert(machine.final_weight(state))?);
        }
        for &(state, weight) in machine.initial_states() {
            builder.set_initial(state, convert(weight)?);
        }
        // In tie order, so that the engine's first path is the first alignment.
        let mut transitions: Vec<_> = machine.transitions().collect();
        transitions.sort_by_key(|transition| steps_of(transition.label).next());
        for transition in transitions {
            let label = transition.label;
            check_steps(label).map_err(|problem| ModelError::NotAStep {
                label: describe(label, &alphabet),
                problem,
            })?;
            let weight = convert(transition.weight)?;
            builder.add_transition(transition.source, label.clone(), weight, transition.target);
        }
        Ok(Self {
            machine: builder.build()?,
            alphabet,
            symbol_costs: None,
            spelling: Spelling::default(),
        })
    }
}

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
    if step == Step::Substitute { label.distinct(first, second) } else { label }
}

/// The label that reads these symbols, or a symbol and a gap.
pub(crate) fn cells_label(cells: [Symbol; 2]) -> Label {
    columns_label(&[(cells, Step::of(cells))])
}

/// The label that takes these steps on these symbols and gaps.
pub(crate) fn columns_label(columns: &[([Symbol; 2], Step)]) -> Label {
    let side = |side: usize| columns.iter().map(move |(cells, _)| cells[side]);
    let read = [0, 1].map(|at| Vec::from_iter(side(at).filter(|&symbol| symbol != Alphabet::GAP)));
    let letters = columns.iter().map(|(_, step)| step.letter().into()).collect();
    Label::new(read.into_iter().chain([side(0).collect(), side(1).collect(), letters]))
}

/// The steps that a label has on tape 5.
pub(crate) fn steps_of(label: &Label) -> impl Iterator<Item = Step> {
    label.string(STEP_TAPE).iter().filter_map(|atom| match *atom {
        Atom::Symbol(symbol) => Step::from_symbol(symbol),
        Atom::Any(_) => None,
    })
}

/// The step of a label that has just one.
pub(crate) fn only_step(label: &Label) -> Option<Step> {
    let mut steps = steps_of(label);
    steps.next().filter(|_| steps.next().is_none())
}

fn check_steps(label: &Label) -> Result<(), &'static str> {
    let steps: Vec<_> = steps_of(label).collect();
    if steps.len() != label.string(STEP_TAPE).len() {
        return Err("tape 5 may hold only the letters K, S, D and I");
    }
    let inflected = cells(label.string(0), steps.iter().map(|step| step.reads_inflected()))
        .ok_or("tape 1 must read one symbol for each K, S and D")?;
    let lemma = cells(label.string(1), steps.iter().map(|step| step.reads_lemma()))
        .ok_or("tape 2 must read one symbol for each K, S and I")?;
    if steps.iter().enumerate().any(|(at, &step)| step == Step::Keep && inflected[at] != lemma[at])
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
    let cells = reads.map(|reads| if reads { atoms.next().map(|&a| Some(a)) } else { Some(None) });
    cells.collect::<Option<_>>().filter(|_| atoms.next().is_none())
}

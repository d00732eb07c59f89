//! Edit models, which say what each step of an alignment costs.
//!
//! A model is a weighted machine with five tapes, whose labels the module `label` describes. It is
//! one of the built-in [`Model`]s, is learned from a list, or is a machine of the user's.
//!
//! Of equally cheap alignments, the first in *tie order* must win: keep, substitute, delete,
//! insert. Every model made here lists a state's transitions in that order, since the general
//! engine returns the first cheapest path in the order of transitions.
//!
//! *The paper* is Kempe (2006).

use std::sync::Arc;

use ntvit_core::{Label, Machine, MachineBuilder, MachineError, Semiring, StateId, Tropical};
use ntvit_text::notation::describe;
use ntvit_text::{Alphabet, Normalization, Segmentation, Spelling};

use crate::cost::{Cost, Weight};
use crate::error::ModelError;
use crate::factored::{SoundCosts, SymbolCosts};
use crate::filter::Filter;
use crate::label::{TAPES, any_symbol_label, check_steps, steps_of};
use crate::step::{ByStep, Move, Step};
use crate::{sounds, stems};

/// A built-in edit model.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Model {
    /// Equation 1 of Kempe (2006), which keeps as many symbols as it can.
    #[default]
    Paper,
    /// For spelling: a stem stays in one piece, and a letter that two endings share by chance is
    /// not kept.
    Stems,
    /// For phonetic transcriptions: similar sounds are paired, and weak ones such as *h* stand
    /// opposite gaps.
    Sounds,
}

impl Model {
    /// All the built-in models.
    pub const ALL: &[Self] = &[Self::Paper, Self::Stems, Self::Sounds];

    /// Its name in lower case.
    pub fn name(self) -> &'static str {
        match self {
            Self::Paper => "paper",
            Self::Stems => "stems",
            Self::Sounds => "sounds",
        }
    }

    /// The symbols that it is meant for.
    pub fn spelling(self) -> Spelling {
        let symbols = match self {
            Self::Paper | Self::Stems => Segmentation::default(),
            Self::Sounds => Segmentation::Ipa,
        };
        Spelling::new(Normalization::default(), symbols, symbols)
    }
}

/// One state of a built-in model that can take every step, whatever the symbols are.
pub(crate) struct ModelState {
    /// What it costs to end in this state, in billionths.
    pub(crate) final_cost: i64,
    pub(crate) moves: ByStep<Move>,
}

/// A machine whose tapes 1 and 2 read a pair, 3 and 4 write it aligned, and 5 writes its steps.
///
/// The default is the paper's: one state, three transitions, and cost 1 to delete or insert.
#[derive(Clone, Debug)]
pub struct EditModel {
    pub(crate) machine: Machine<Weight>,
    /// The text of the symbols that the machine or `symbol_costs` name.
    pub(crate) alphabet: Alphabet,
    /// What symbols add to the machine's costs. These costs are kept outside the machine because no
    /// finite machine could list every sound at every place in a word.
    pub(crate) symbol_costs: Option<Arc<SymbolCosts>>,
    pub(crate) spelling: Spelling,
}

impl Default for EditModel {
    fn default() -> Self {
        Self::with_costs(Cost::ONE, Cost::ONE, None)
    }
}

impl From<Model> for EditModel {
    fn from(model: Model) -> Self {
        match model {
            Model::Paper => Self::default(),
            Model::Stems => Self::with_states(&stems::states()),
            Model::Sounds => Self {
                symbol_costs: Some(Arc::new(SymbolCosts::Sounds(SoundCosts::default()))),
                spelling: model.spelling(),
                ..Self::with_states(&sounds::states())
            },
        }
    }
}

impl EditModel {
    /// The paper's model with other costs, and with substitution if that has a cost.
    pub fn with_costs(insert: Cost, delete: Cost, substitute: Option<Cost>) -> Self {
        let mut transitions = vec![(any_symbol_label(Step::Keep), Cost::FREE)];
        if let Some(substitute) = substitute {
            transitions.push((any_symbol_label(Step::Substitute), substitute));
        }
        transitions.push((any_symbol_label(Step::Delete), delete));
        transitions.push((any_symbol_label(Step::Insert), insert));
        Self::with_one_state(transitions, Alphabet::new())
    }

    /// A model of your own, with the alphabet that its symbols come from.
    ///
    /// Each transition must write on tape 5 the steps that it takes on the other tapes. Weights are
    /// rounded to nine decimals, and the order of transitions does not matter.
    ///
    /// # Errors
    /// If the machine does not have five tapes, a transition is no edit step, or a weight is out of
    /// range.
    pub fn from_machine(
        machine: &Machine<Tropical<f64>>,
        alphabet: Alphabet,
    ) -> Result<Self, ModelError> {
        if machine.tapes() != TAPES {
            return Err(ModelError::Machine(MachineError::TapeCount {
                expected: TAPES,
                found: machine.tapes(),
            }));
        }
        let mut builder = MachineBuilder::new(TAPES);
        for state in machine.states() {
            builder.add_state();
            builder.set_final(state, exact_weight(machine.final_weight(state))?);
        }
        for &(state, weight) in machine.initial_states() {
            builder.set_initial(state, exact_weight(weight)?);
        }
        let mut transitions: Vec<_> = machine.transitions().collect();
        transitions.sort_by_key(|transition| steps_of(transition.label).next());
        for transition in transitions {
            let label = transition.label;
            if let Err(problem) = check_steps(label) {
                let label = describe(label, &alphabet);
                return Err(ModelError::NotAStep { label, problem });
            }
            let weight = exact_weight(transition.weight)?;
            builder.add_transition(transition.source, label.clone(), weight, transition.target);
        }
        Ok(Self::new(builder.build()?, alphabet))
    }

    /// The filter that suits it. The model for sounds needs none, since its costs choose the order
    /// of gaps. Any other gets the paper's.
    pub fn filter(&self) -> Filter {
        match self.symbol_costs.as_deref() {
            Some(SymbolCosts::Sounds(_)) => Filter::none(),
            _ => Filter::default(),
        }
    }

    /// The symbols that it is meant for. A model that is made from a machine does not record them,
    /// and so has the default.
    pub fn spelling(&self) -> Spelling {
        self.spelling
    }

    /// The model with one state and these transitions, which must be in tie order.
    pub(crate) fn with_one_state(transitions: Vec<(Label, Cost)>, alphabet: Alphabet) -> Self {
        let mut builder = MachineBuilder::new(TAPES);
        let state = builder.add_state();
        builder.set_initial(state, Weight::ONE);
        builder.set_final(state, Weight::ONE);
        for (label, cost) in transitions {
            builder.add_transition(state, label, Tropical(cost.0), state);
        }
        let machine = builder.build().expect("every step's label has five tapes");
        Self::new(machine, alphabet)
    }

    /// The model with these states, which starts in the first.
    fn with_states(states: &[ModelState]) -> Self {
        let mut builder = MachineBuilder::new(TAPES);
        let ids: Vec<StateId> = states.iter().map(|_| builder.add_state()).collect();
        builder.set_initial(ids[0], Weight::ONE);
        for (state, &id) in states.iter().zip(&ids) {
            builder.set_final(id, Tropical(state.final_cost));
            for step in Step::ALL {
                let Move { cost, target } = state.moves[step];
                builder.add_transition(id, any_symbol_label(step), Tropical(cost), ids[target]);
            }
        }
        let machine = builder.build().expect("every step's label has five tapes");
        Self::new(machine, Alphabet::new())
    }

    fn new(machine: Machine<Weight>, alphabet: Alphabet) -> Self {
        Self {
            machine,
            alphabet,
            symbol_costs: None,
            spelling: Spelling::default(),
        }
    }
}

/// A weight of a user's machine in billionths.
fn exact_weight(weight: Tropical<f64>) -> Result<Weight, ModelError> {
    // The semiring's zero is infinity, which is the final weight of a state that is not final.
    if weight == Tropical::ZERO {
        return Ok(Weight::ZERO);
    }
    let cost = Cost::from_f64(weight.0).ok_or(ModelError::WeightOutOfRange)?;
    Ok(Tropical(cost.0))
}

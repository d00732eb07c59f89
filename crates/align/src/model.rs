//! The five-tape edit model: Equation 1 of Kempe (2006), or a machine of the user's.

use std::sync::Arc;

use ntvit_core::{Label, Machine, MachineBuilder, MachineError, Semiring, Tropical};
use ntvit_text::notation::describe;
use ntvit_text::{Alphabet, Segmentation, Spelling};

use crate::alignment::{StateSteps, Step};
use crate::cost::{Cost, Weight};
use crate::error::ModelError;
use crate::factored::SymbolCosts;
use crate::filter::Filter;
use crate::label::{TAPES, check_steps, step_label, steps_of};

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

    /// The symbols that it is meant for.
    pub fn spelling(self) -> Spelling {
        let symbols = if self == Self::Sounds {
            Segmentation::Ipa
        } else {
            Segmentation::default()
        };
        Spelling::new(Default::default(), symbols, symbols)
    }
}

impl From<Model> for EditModel {
    fn from(model: Model) -> Self {
        match model {
            Model::Paper => Self::default(),
            Model::Stems => Self::with_states(crate::stems::states().collect()),
            Model::Sounds => Self {
                symbol_costs: Some(Arc::new(SymbolCosts::Sounds(Default::default()))),
                spelling: model.spelling(),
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
        let costs = [
            Some(Cost::default()),
            substitute,
            Some(delete),
            Some(insert),
        ];
        let steps = Step::ALL.into_iter().zip(costs);
        let steps = steps.filter_map(|(step, cost)| Some((step_label(step), cost?)));
        Self::with_one_state(steps, Alphabet::new())
    }

    /// The filter that suits it. That for sounds has none, since it chooses the order of gaps itself.
    pub fn filter(&self) -> Filter {
        let is_for_sounds = matches!(self.symbol_costs.as_deref(), Some(SymbolCosts::Sounds(_)));
        if is_for_sounds {
            Filter::none()
        } else {
            Filter::default()
        }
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
        Self::of(machine, Alphabet::new())
    }

    fn of(machine: Machine<Weight>, alphabet: Alphabet) -> Self {
        Self {
            machine,
            alphabet,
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
        Self::of(
            builder.build().expect("every step's label has five tapes"),
            alphabet,
        )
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
            return Err(MachineError::TapeCount {
                expected: TAPES,
                found: machine.tapes(),
            }
            .into());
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
        Ok(Self::of(builder.build()?, alphabet))
    }
}

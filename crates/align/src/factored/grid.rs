//! The cost of every step at every place in one pair of words, under a factored model.
//!
//! The *grid* is the edit-distance matrix of the pair. A *pointer* names one of its cells by how
//! many symbols of each word have been read. For *swum* and *swim*, three steps leave the pointer
//! (2, 2): *u* opposite *i*, *u* opposite a gap, and a gap opposite *i*.
//!
//! In a *factored* model, a step costs what a small automaton charges for it, plus what its symbols
//! add.

use ntvit_core::{Label, Machine, MachineBuilder, MachineError, StateId, Symbol, Tropical};
use ntvit_text::{Alphabet, Side};
use rustc_hash::FxHashMap;

use super::FactoredModel;
use super::listed::FORBIDDEN;
use super::symbols::{SymbolClass, SymbolCosts, SymbolPrice};
use crate::cost::Weight;
use crate::label::{TAPES, column_label};
use crate::sounds::GapPrice;
use crate::step::{Move, Step};

/// How many symbols of each word have been read, by [`Side`].
pub(crate) type PairPointer = [usize; 2];

/// A word with what its symbols cost. If the model treats all symbols alike, the lists are empty.
#[derive(Debug)]
pub(crate) struct PricedWord<'a> {
    pub(crate) symbols: &'a [Symbol],
    classes: Vec<SymbolClass>,
    prices: Vec<SymbolPrice>,
    /// The price of gaps at each place, by [`Side`]. In a set, one word is the form in some pairs
    /// and the lemma in others.
    gap_prices: [Vec<GapPrice>; 2],
}

impl<'a> PricedWord<'a> {
    pub(crate) fn new(model: &FactoredModel, symbols: &'a [Symbol], alphabet: &Alphabet) -> Self {
        let Some(costs) = &model.symbols else {
            return Self {
                symbols,
                classes: Vec::new(),
                prices: Vec::new(),
                gap_prices: Default::default(),
            };
        };
        let looked_up = symbols
            .iter()
            .map(|&symbol| costs.look_up(symbol, alphabet));
        let (classes, prices): (Vec<_>, Vec<_>) = looked_up.unzip();
        let gap_prices = [
            gap_prices_on(Side::Form, costs, &prices),
            gap_prices_on(Side::Lemma, costs, &prices),
        ];
        Self {
            symbols,
            classes,
            prices,
            gap_prices,
        }
    }
}

fn gap_prices_on(side: Side, costs: &SymbolCosts, word: &[SymbolPrice]) -> Vec<GapPrice> {
    let mut gap_prices = Vec::with_capacity(word.len() + 1);
    costs.visit_gap_prices(word, side, |_, price| gap_prices.push(price));
    gap_prices
}

/// Which words a step reads. Keeping and substituting have the same shape, and the symbols decide
/// between them. The variants are in the order in which equally cheap steps are preferred.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum StepShape {
    Both,
    FormOnly,
    LemmaOnly,
}

impl StepShape {
    pub(crate) const ALL: [Self; 3] = [Self::Both, Self::FormOnly, Self::LemmaOnly];

    /// The shape of the step that reads these words, or `None` if it reads neither.
    #[inline]
    pub(crate) fn of(reads_form: bool, reads_lemma: bool) -> Option<Self> {
        match (reads_form, reads_lemma) {
            (true, true) => Some(Self::Both),
            (true, false) => Some(Self::FormOnly),
            (false, true) => Some(Self::LemmaOnly),
            (false, false) => None,
        }
    }

    /// Where a step of this shape leads from a pointer.
    #[inline]
    pub(crate) fn advance(self, [form_read, lemma_read]: PairPointer) -> PairPointer {
        match self {
            Self::Both => [form_read + 1, lemma_read + 1],
            Self::FormOnly => [form_read + 1, lemma_read],
            Self::LemmaOnly => [form_read, lemma_read + 1],
        }
    }
}

/// The steps that leave one pointer, with what their symbols add. These costs are the same in every
/// state of the automaton, so they are worked out once for a pointer. A [`StepShape`] indexes both
/// arrays.
pub(crate) struct CellSteps {
    /// A step has `None` if it would read past the end of a word, or its symbols forbid it.
    steps: [Option<PricedStep>; 3],
    /// What is added to a *switch*, which is a gap straight after a gap in the other word, in
    /// billionths.
    switch_costs: [i64; 3],
}

#[derive(Clone, Copy)]
struct PricedStep {
    step: Step,
    /// What the symbols add, in billionths.
    added: i64,
}

impl PricedStep {
    /// The step to which the symbols add `units` of the size `unit`, unless they forbid it.
    #[inline]
    fn new(step: Step, units: i32, unit: i64) -> Option<Self> {
        let added = i64::from(units) * unit;
        (units != FORBIDDEN).then_some(Self { step, added })
    }

    #[inline]
    fn free(step: Step) -> Self {
        Self { step, added: 0 }
    }
}

/// Two words under a model.
#[derive(Clone, Copy, Debug)]
pub(crate) struct PairGrid<'a> {
    pub(crate) model: &'a FactoredModel,
    pub(crate) form: &'a PricedWord<'a>,
    pub(crate) lemma: &'a PricedWord<'a>,
}

impl PairGrid<'_> {
    /// The pointer at which both words are used up.
    pub(crate) fn end(&self) -> PairPointer {
        [self.form.symbols.len(), self.lemma.symbols.len()]
    }

    /// The steps that leave a pointer.
    #[inline]
    pub(crate) fn cell(&self, pointer: PairPointer) -> CellSteps {
        match &self.model.symbols {
            None => self.cell_of_alike_symbols(pointer),
            Some(costs) => self.priced_cell(pointer, costs),
        }
    }

    #[inline]
    fn cell_of_alike_symbols(&self, [form_read, lemma_read]: PairPointer) -> CellSteps {
        let form_symbol = self.form.symbols.get(form_read);
        let lemma_symbol = self.lemma.symbols.get(lemma_read);
        let pairing = match (form_symbol, lemma_symbol) {
            (Some(form), Some(lemma)) => Some(PricedStep::free(Step::pairing(form == lemma))),
            _ => None,
        };
        let deletion = form_symbol.map(|_| PricedStep::free(Step::Delete));
        let insertion = lemma_symbol.map(|_| PricedStep::free(Step::Insert));
        CellSteps {
            steps: [pairing, deletion, insertion],
            switch_costs: [0; 3],
        }
    }

    #[inline]
    fn priced_cell(&self, [form_read, lemma_read]: PairPointer, costs: &SymbolCosts) -> CellSteps {
        let unit = costs.unit();
        let form_symbol = self.form.symbols.get(form_read);
        let lemma_symbol = self.lemma.symbols.get(lemma_read);
        let in_form = self.form.gap_prices[Side::Form][form_read];
        let in_lemma = self.lemma.gap_prices[Side::Lemma][lemma_read];

        let pairing = match (form_symbol, lemma_symbol) {
            (Some(form), Some(lemma)) if form == lemma => {
                PricedStep::new(Step::Keep, self.form.prices[form_read].keep, unit)
            }
            (Some(_), Some(_)) => {
                let form_class = self.form.classes[form_read];
                let lemma_class = self.lemma.classes[lemma_read];
                let units = costs.substitution(form_class, lemma_class);
                PricedStep::new(Step::Substitute, units, unit)
            }
            _ => None,
        };
        let mut deletion = None;
        if form_symbol.is_some() {
            let units = (in_form.opposite + in_lemma.site).max(costs.min_gap());
            deletion = PricedStep::new(Step::Delete, units, unit);
        }
        let mut insertion = None;
        if lemma_symbol.is_some() {
            let units = (in_lemma.opposite + in_form.site).max(costs.min_gap());
            insertion = PricedStep::new(Step::Insert, units, unit);
        }
        let switch_to_deleting = i64::from(in_form.switch) * unit;
        let switch_to_inserting = i64::from(in_lemma.switch) * unit;
        CellSteps {
            steps: [pairing, deletion, insertion],
            switch_costs: [0, switch_to_deleting, switch_to_inserting],
        }
    }

    /// The whole cost and the target of the step of this shape, from `state` of the automaton. The
    /// result is `None` if the step is not permitted.
    #[inline]
    pub(crate) fn take(&self, cell: &CellSteps, state: usize, shape: StepShape) -> Option<Move> {
        let PricedStep { step, added } = cell.steps[shape as usize]?;
        let state = &self.model.automaton.states[state];
        let Move { cost, target } = state.moves[step]?;
        let switch_cost = if state.is_switch(step) {
            cell.switch_costs[shape as usize]
        } else {
            0
        };
        Some(Move {
            cost: cost + added + switch_cost,
            target,
        })
    }

    /// The five-tape machine for just this pair, unless it has more than `size_limit` states and
    /// transitions. Since costs depend on the place in the words, each of its states is a pointer
    /// with a state of the automaton.
    pub(crate) fn machine(&self, size_limit: usize) -> Result<Machine<Weight>, MachineError> {
        let automaton = &self.model.automaton;
        let mut builder = MachineBuilder::new(TAPES);
        let mut nodes = GridNodes::default();
        let start = nodes.id_of([0, 0], automaton.start.target, &mut builder);
        builder.set_initial(start, Tropical(automaton.start.cost));

        let mut nodes_done = 0;
        while let Some(&(pointer, state, source)) = nodes.in_order.get(nodes_done) {
            nodes_done += 1;
            if pointer == self.end()
                && let Some(cost) = automaton.states[state].final_cost
            {
                builder.set_final(source, Tropical(cost));
            }
            let cell = self.cell(pointer);
            for shape in StepShape::ALL {
                if let Some(taken) = self.take(&cell, state, shape) {
                    let target = nodes.id_of(shape.advance(pointer), taken.target, &mut builder);
                    let label = self.label(pointer, shape);
                    builder.add_transition(source, label, Tropical(taken.cost), target);
                }
            }
            if builder.size() > size_limit {
                return Err(MachineError::TooLarge(size_limit));
            }
        }
        builder.build()
    }

    /// The label of the step of this shape from a pointer.
    fn label(&self, [form_read, lemma_read]: PairPointer, shape: StepShape) -> Label {
        let form = self.form.symbols;
        let lemma = self.lemma.symbols;
        column_label(match shape {
            StepShape::Both => [form[form_read], lemma[lemma_read]],
            StepShape::FormOnly => [form[form_read], Alphabet::GAP],
            StepShape::LemmaOnly => [Alphabet::GAP, lemma[lemma_read]],
        })
    }
}

/// The states of a pair's machine that have been met so far.
#[derive(Default)]
struct GridNodes {
    /// Each is a pointer, a state of the automaton, and the state of the machine for those two.
    in_order: Vec<(PairPointer, usize, StateId)>,
    ids: FxHashMap<(PairPointer, usize), StateId>,
}

impl GridNodes {
    /// The machine's state for a pointer and a state of the automaton. It is added if it is new.
    fn id_of(
        &mut self,
        pointer: PairPointer,
        state: usize,
        builder: &mut MachineBuilder<Weight>,
    ) -> StateId {
        *self.ids.entry((pointer, state)).or_insert_with(|| {
            let id = builder.add_state();
            self.in_order.push((pointer, state, id));
            id
        })
    }
}

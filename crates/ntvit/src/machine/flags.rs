//! Obeying flag diacritics (Beesley and Karttunen, *Finite State Morphology*, 2003).
//!
//! Compiling flags away can multiply a machine's states by every combination of values. So an input
//! is first searched with flags as ε. Only the useful part of its trellis is then paired with the
//! feature values that reach it, which gives a small machine for the ordinary search.

use std::collections::HashMap;

use ntvit_core::{
    Atom, Label, MachineBuilder, NodeId, PathSemiring, SearchError, Searcher, StateId, Symbol,
    TransitionId, Trellis,
};
use ntvit_text::notation::{FlagDiacritic, TextMachine};

/// A feature's value: 0 if unset, `v` if set to the value numbered `v`, `-v` if to anything else.
type Value = i32;
const UNSET: Value = 0;

#[derive(Clone, Copy)]
struct Flag {
    operator: char,
    feature: usize,
    /// For E, the other feature.
    value: Value,
}

/// The flags that each transition has on the input tapes. As in foma and HFST, those on other
/// tapes do nothing.
pub(super) struct Flags {
    /// A transition's flags are `flags[starts[id]..starts[id + 1]]`.
    starts: Vec<u32>,
    flags: Vec<Flag>,
    features: usize,
    is_hfst: bool,
}

/// The paths of a trellis that the flags allow, as a machine that reads nothing.
pub(super) struct Allowed<W> {
    pub(super) searcher: Searcher<W>,
    /// For each of its states and transitions, the one of the whole machine.
    pub(super) states: Vec<StateId>,
    pub(super) transitions: Vec<TransitionId>,
}

impl Flags {
    /// None if the input tapes have no flag.
    pub(super) fn new<W: PathSemiring>(
        text: &TextMachine<W>,
        input: &[usize],
        is_hfst: bool,
    ) -> Option<Self> {
        let (mut features, mut values) = (HashMap::new(), HashMap::new());
        let number = |names: &mut HashMap<String, usize>, name: &str| {
            let next = names.len();
            *names.entry(name.to_owned()).or_insert(next)
        };
        let mut parse = |symbol: Symbol| {
            let spelled = text.alphabet.text(symbol);
            let FlagDiacritic {
                operator,
                feature,
                value,
                ..
            } = FlagDiacritic::parse(&spelled)?;
            let value = value.map_or(0, |value| match operator {
                'E' => number(&mut features, value),
                _ => number(&mut values, value) + 1,
            });
            Some(Flag {
                operator,
                feature: number(&mut features, feature),
                value: value as Value,
            })
        };
        let symbols = text.flag_diacritics();
        let parsed: Vec<_> = symbols
            .iter()
            .map(|&symbol| parse(symbol))
            .collect::<Option<_>>()?;
        let (mut starts, mut flags) = (vec![0], Vec::new());
        for transition in text.machine.transitions() {
            flags.extend(
                input
                    .iter()
                    .filter_map(|&tape| match transition.label.string(tape) {
                        [Atom::Symbol(symbol)] => Some(parsed[symbols.binary_search(symbol).ok()?]),
                        _ => None,
                    }),
            );
            starts.push(flags.len() as u32);
        }
        (!flags.is_empty()).then_some(Self {
            starts,
            flags,
            features: features.len(),
            is_hfst,
        })
    }

    fn of(&self, transition: TransitionId) -> &[Flag] {
        let starts = &self.starts[transition.index()..];
        &self.flags[starts[0] as usize..starts[1] as usize]
    }

    /// Whether the path may go on.
    fn apply(
        &self,
        Flag {
            operator,
            feature,
            value,
        }: Flag,
        values: &mut [Value],
    ) -> bool {
        let old = values[feature];
        let is_compatible = old == value || old < UNSET && old != -value;
        let (passes, new) = match operator {
            'P' => (true, value),
            'N' => (true, -value),
            'C' => (true, UNSET),
            'U' => (old == UNSET || is_compatible, value),
            'E' => (old == values[value as usize], old),
            'R' if value == UNSET => (old != UNSET, old),
            'R' => (old == value, old),
            _ if value == UNSET => (old == UNSET, old),
            // After @N.F.A@, HFST passes @D.F.B@ and foma does not.
            _ if self.is_hfst => (old != value, old),
            _ => (!is_compatible, old),
        };
        values[feature] = new;
        passes
    }

    /// States and transitions keep their order, and so ties are broken as without flags.
    pub(super) fn allowed<W: PathSemiring>(
        &self,
        trellis: &Trellis<W>,
        max_nodes: usize,
    ) -> Result<Allowed<W>, SearchError> {
        let mut product = Product::new(self.features);
        for &(node, weight) in trellis.initial_nodes() {
            let state = product.state(node, 0);
            product.builder.set_initial(state, weight);
        }
        let (mut transitions, mut done) = (Vec::new(), 0);
        while let Some(&(source, node, setting)) = product.pairs.get(done) {
            done += 1;
            product
                .builder
                .set_final(source, trellis.final_weight(node));
            for edge in trellis.edges(node) {
                if trellis.suffix_weight(edge.target) == W::ZERO {
                    continue;
                }
                let (flags, mut setting) = (self.of(edge.transition), setting);
                if !flags.is_empty() {
                    let mut values = product.settings[setting].clone();
                    if !flags.iter().all(|&flag| self.apply(flag, &mut values)) {
                        continue;
                    }
                    setting = product.setting(values);
                }
                let target = product.state(edge.target, setting);
                product
                    .builder
                    .add_transition(source, Label::from_texts([]), edge.weight, target);
                transitions.push(edge.transition);
            }
            if product.size() > max_nodes {
                return Err(SearchError::OverLimit(max_nodes));
            }
        }
        let states = product
            .pairs
            .iter()
            .map(|&(_, node, _)| trellis.state(node))
            .collect();
        let machine = product
            .builder
            .build()
            .map_err(|_| SearchError::OverLimit(max_nodes))?;
        let searcher = Searcher::new(machine, &[]).map_err(|_| SearchError::UnstableWeights)?;
        Ok(Allowed {
            searcher: searcher.with_node_limit(max_nodes),
            states,
            transitions,
        })
    }
}

/// Pairs of a trellis node and a setting of all features, numbered as they are reached.
struct Product<W> {
    builder: MachineBuilder<W>,
    pairs: Vec<(StateId, NodeId, usize)>,
    states: HashMap<(NodeId, usize), StateId>,
    settings: Vec<Vec<Value>>,
    setting_numbers: HashMap<Vec<Value>, usize>,
}

impl<W: PathSemiring> Product<W> {
    fn new(features: usize) -> Self {
        let (pairs, states, settings, setting_numbers) = Default::default();
        let builder = MachineBuilder::new(0);
        let mut product = Self {
            builder,
            pairs,
            states,
            settings,
            setting_numbers,
        };
        product.setting(vec![UNSET; features]);
        product
    }

    fn state(&mut self, node: NodeId, setting: usize) -> StateId {
        *self.states.entry((node, setting)).or_insert_with(|| {
            let state = self.builder.add_state();
            self.pairs.push((state, node, setting));
            state
        })
    }

    fn setting(&mut self, values: Vec<Value>) -> usize {
        *self
            .setting_numbers
            .entry(values)
            .or_insert_with_key(|values| {
                self.settings.push(values.clone());
                self.settings.len() - 1
            })
    }

    /// In trellis nodes of the same memory.
    fn size(&self) -> usize {
        self.builder.size() + self.settings.len() * (2 + self.settings[0].len() / 6)
    }
}

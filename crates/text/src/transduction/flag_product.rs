//! Keeping only those paths of an input that its flag diacritics allow.
//!
//! A *flag diacritic* sets or tests a *feature* that a path remembers (see `flags.rs`). Compiling
//! flags away can multiply a machine's states by every combination of their features' values. So an
//! input is first searched with flags as ε, which gives a trellis of all its paths. Only the nodes
//! of that trellis are then paired with the *settings*, the values of all features, that reach
//! them. The pairs are the states of a small machine, the *product*. It has no flags and no tapes,
//! and the ordinary search finds its best paths.
//!
//! `W::ZERO` is the semiring's zero. It is the weight of no path at all, and not a cost of 0.

use ntvit_core::{
    Label, MachineBuilder, NodeId, Path, PathSemiring, SearchError, Searcher, StateId,
    TransitionId, Trellis,
};
use rustc_hash::FxHashMap;

use super::flags::{FeatureValue, TransitionFlags};

/// A search's memory is limited to a number of trellis nodes. A setting counts as this many, apart
/// from its values: it is kept both in a list and in a map, and each entry takes about the memory
/// of a node.
const NODES_PER_SETTING: usize = 2;

/// This many values of a setting count as one more node: each takes 4 bytes in both copies, and a
/// node takes about 50.
const VALUES_PER_NODE: usize = 6;

/// The paths of a trellis that the flags allow, as a machine that reads nothing.
pub(super) struct AllowedPaths<W> {
    /// The searcher of the product, which takes no input strings.
    pub(super) searcher: Searcher<W>,
    /// For each state of the product, the state of the original machine.
    original_states: Vec<StateId>,
    /// For each transition of the product, the transition of the original machine.
    original_transitions: Vec<TransitionId>,
}

impl<W: PathSemiring> AllowedPaths<W> {
    /// Builds the product of `trellis` with the settings that reach its nodes. States and
    /// transitions keep their order, so ties are broken as they are without flags.
    pub(super) fn new(
        trellis: &Trellis<W>,
        flags: &TransitionFlags,
        node_limit: usize,
    ) -> Result<Self, SearchError> {
        let mut product = FlagProduct {
            trellis,
            flags,
            builder: MachineBuilder::new(0),
            pairs: Vec::new(),
            states: FxHashMap::default(),
            settings: Vec::new(),
            setting_ids: FxHashMap::default(),
            original_transitions: Vec::new(),
        };
        product.add_initial_states();
        // Expanding a pair may add more. They are taken in order, so that transitions are added in
        // the order in which the finished machine numbers them.
        let mut expanded = 0;
        while let Some(&(state, pair)) = product.pairs.get(expanded) {
            product.expand(state, pair);
            expanded += 1;
            if product.size_in_nodes() > node_limit {
                return Err(SearchError::OverLimit(node_limit));
            }
        }

        let original_states = product
            .pairs
            .iter()
            .map(|(_, pair)| trellis.state(pair.node))
            .collect();
        // Only its size can keep the product from being built.
        let machine = product
            .builder
            .build()
            .map_err(|_| SearchError::OverLimit(node_limit))?;
        // The original has no improving ε-cycle, so only rounding can give the product one.
        let searcher = Searcher::new(machine, &[]).map_err(|_| SearchError::UnstableWeights)?;
        Ok(Self {
            searcher: searcher.with_node_limit(node_limit),
            original_states,
            original_transitions: product.original_transitions,
        })
    }

    /// The path of the original machine that a path of the product stands for.
    pub(super) fn original_path(&self, product_path: &Path<W>) -> Path<W> {
        let mut path = product_path.clone();
        path.start = self.original_states[path.start.index()];
        for transition in &mut path.transitions {
            *transition = self.original_transitions[transition.index()];
        }
        path
    }
}

/// The number of a distinct setting of all features.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct SettingId(usize);

/// What a state of the product stands for.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct NodeWithSetting {
    node: NodeId,
    setting: SettingId,
}

/// The product in the making.
struct FlagProduct<'a, W> {
    trellis: &'a Trellis<W>,
    flags: &'a TransitionFlags,
    builder: MachineBuilder<W>,
    /// The states of the product in order, each with the pair that it stands for.
    pairs: Vec<(StateId, NodeWithSetting)>,
    states: FxHashMap<NodeWithSetting, StateId>,
    /// The values of each distinct setting. The first is the initial one.
    settings: Vec<Vec<FeatureValue>>,
    setting_ids: FxHashMap<Vec<FeatureValue>, SettingId>,
    /// For each transition added so far, the transition of the original machine.
    original_transitions: Vec<TransitionId>,
}

impl<W: PathSemiring> FlagProduct<'_, W> {
    fn add_initial_states(&mut self) {
        let setting = self.setting_id(self.flags.initial_values());
        for &(node, weight) in self.trellis.initial_nodes() {
            let state = self.state_for(NodeWithSetting { node, setting });
            self.builder.set_initial(state, weight);
        }
    }

    /// Gives `source`, which stands for `pair`, its final weight and the edges that its flags
    /// allow.
    fn expand(&mut self, source: StateId, pair: NodeWithSetting) {
        self.builder
            .set_final(source, self.trellis.final_weight(pair.node));
        for edge in self.trellis.edges(pair.node) {
            let is_dead_end = self.trellis.suffix_weight(edge.target) == W::ZERO;
            if is_dead_end {
                continue;
            }
            let Some(setting) = self.setting_after(edge.transition, pair.setting) else {
                continue;
            };
            let target = self.state_for(NodeWithSetting {
                node: edge.target,
                setting,
            });
            self.builder
                .add_transition(source, Label::from_texts([]), edge.weight, target);
            self.original_transitions.push(edge.transition);
        }
    }

    /// The setting that `transition` turns `before` into, or `None` if one of its flags fails.
    fn setting_after(&mut self, transition: TransitionId, before: SettingId) -> Option<SettingId> {
        if !self.flags.are_on(transition) {
            return Some(before);
        }
        let values = self.flags.apply(transition, &self.settings[before.0])?;
        Some(self.setting_id(values))
    }

    /// The state that stands for `pair`. It is added if it is new.
    fn state_for(&mut self, pair: NodeWithSetting) -> StateId {
        *self.states.entry(pair).or_insert_with(|| {
            let state = self.builder.add_state();
            self.pairs.push((state, pair));
            state
        })
    }

    /// The number of the setting with these `values`. It is added if it is new.
    fn setting_id(&mut self, values: Vec<FeatureValue>) -> SettingId {
        *self.setting_ids.entry(values).or_insert_with_key(|values| {
            let id = SettingId(self.settings.len());
            self.settings.push(values.clone());
            id
        })
    }

    /// The number of trellis nodes that would take as much memory as the product does so far.
    fn size_in_nodes(&self) -> usize {
        let feature_count = self.settings[0].len();
        let nodes_per_setting = NODES_PER_SETTING + feature_count / VALUES_PER_NODE;
        self.builder.size() + self.settings.len() * nodes_per_setting
    }
}

//! The oracle: every accepting path, found by trying every transition with every value of its
//! variables. It shares no code with the engine's searches, and suits only the small machines of
//! `random.rs`.

use ntvit_core::{
    Atom, Label, Machine, Path, PathSemiring, StateId, Symbol, Transition, TransitionId, Variable,
};

/// Variables range over this many symbols. Inputs have only the first three, so two are always left
/// for variables that must differ from the input and from each other.
const SYMBOL_COUNT: u32 = 5;

/// The oracle gives up after this many prefixes, which keeps the tests quick.
const MAX_PREFIXES: usize = 1500;

/// A path in a form that both the oracle and the engine can give.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct PlainPath<W> {
    pub(crate) weight: W,
    start: StateId,
    transitions: Vec<TransitionId>,
}

impl<W: Copy> PlainPath<W> {
    pub(crate) fn of(path: &Path<W>) -> Self {
        Self {
            weight: path.weight,
            start: path.start,
            transitions: path.transitions.clone(),
        }
    }
}

/// A state, with the number of symbols that have been read of each input.
#[derive(Clone, PartialEq)]
struct VisitedNode {
    state: StateId,
    pointer: Vec<usize>,
}

/// The beginning of a path, with the nodes that it has been through.
#[derive(Clone)]
struct PartialPath<W> {
    path: PlainPath<W>,
    nodes: Vec<VisitedNode>,
}

/// A label without variables: one string of symbols for each tape.
type LabelInstance = Vec<Vec<Symbol>>;

/// The label's strings for each permitted choice of symbols for its two variables.
pub(crate) fn instances(label: &Label) -> Vec<LabelInstance> {
    let must_differ = !label.distinct_pairs().is_empty();
    let mut instances = Vec::new();
    for first in (0..SYMBOL_COUNT).map(Symbol) {
        for second in (0..SYMBOL_COUNT).map(Symbol) {
            let are_in_classes = label.class(Variable(0)).contains(first)
                && label.class(Variable(1)).contains(second);
            let do_clash = must_differ && first == second;
            if are_in_classes && !do_clash {
                instances.push(instantiate(label, [first, second]));
            }
        }
    }
    instances
}

/// The label's strings with `bindings` in place of its variables.
fn instantiate(label: &Label, bindings: [Symbol; 2]) -> LabelInstance {
    let mut strings = Vec::new();
    for tape in 0..label.tapes() {
        let symbols = label.string(tape).iter().map(|atom| match *atom {
            Atom::Symbol(symbol) => symbol,
            Atom::Any(variable) => bindings[usize::from(variable.0)],
        });
        strings.push(symbols.collect());
    }
    strings
}

/// The paths that read `inputs` on `tapes` and take no ε-cycle, best first and then in transition
/// order. It returns `None` if there are too many to list.
pub(crate) fn all_paths<W: PathSemiring>(
    machine: &Machine<W>,
    tapes: &[usize],
    inputs: &[&[Symbol]],
) -> Option<Vec<PlainPath<W>>> {
    let label_instances: Vec<Vec<LabelInstance>> = machine
        .transitions()
        .map(|transition| instances(transition.label))
        .collect();
    let final_pointer: Vec<usize> = inputs.iter().map(|input| input.len()).collect();
    let mut prefixes = empty_prefixes(machine, inputs.len());
    let mut paths = Vec::new();
    for _ in 0..MAX_PREFIXES {
        let Some(prefix) = prefixes.pop() else {
            sort_best_first(&mut paths);
            return Some(paths);
        };
        let node = prefix.nodes.last().unwrap();

        let weight = prefix.path.weight.times(machine.final_weight(node.state));
        if weight != W::ZERO && node.pointer == final_pointer {
            paths.push(PlainPath {
                weight,
                ..prefix.path.clone()
            });
        }

        for transition in machine.outgoing(node.state) {
            let does_match = label_instances[transition.id.index()]
                .iter()
                .any(|instance| is_next_in_inputs(instance, tapes, inputs, &node.pointer));
            let target = node_after(node, transition, tapes);
            if does_match && !prefix.nodes.contains(&target) {
                let mut longer = prefix.clone();
                longer.path.weight = prefix.path.weight.times(transition.weight);
                longer.path.transitions.push(transition.id);
                longer.nodes.push(target);
                prefixes.push(longer);
            }
        }
    }
    None
}

/// A prefix without transitions for each initial state.
fn empty_prefixes<W: PathSemiring>(machine: &Machine<W>, arity: usize) -> Vec<PartialPath<W>> {
    let mut prefixes = Vec::new();
    for &(start, weight) in machine.initial_states() {
        prefixes.push(PartialPath {
            path: PlainPath {
                weight,
                start,
                transitions: Vec::new(),
            },
            nodes: vec![VisitedNode {
                state: start,
                pointer: vec![0; arity],
            }],
        });
    }
    prefixes
}

/// Whether every input goes on at `pointer` with the string that `instance` has on its tape.
fn is_next_in_inputs(
    instance: &LabelInstance,
    tapes: &[usize],
    inputs: &[&[Symbol]],
    pointer: &[usize],
) -> bool {
    (0..inputs.len()).all(|input| {
        let unread = &inputs[input][pointer[input]..];
        unread.starts_with(&instance[tapes[input]])
    })
}

fn node_after<W>(
    node: &VisitedNode,
    transition: Transition<'_, W>,
    tapes: &[usize],
) -> VisitedNode {
    let mut pointer = node.pointer.clone();
    for (position, &tape) in pointer.iter_mut().zip(tapes) {
        *position += transition.label.string(tape).len();
    }
    VisitedNode {
        state: transition.target,
        pointer,
    }
}

fn sort_best_first<W: PathSemiring>(paths: &mut [PlainPath<W>]) {
    paths.sort_by(|path, other| {
        path.weight
            .rank(other.weight)
            .then(path.start.cmp(&other.start))
            .then(path.transitions.cmp(&other.transitions))
    });
}

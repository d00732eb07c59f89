//! Machines that read two words, and how their labels match those words.
//!
//! *The paper* is Kempe (2006). An *any-symbol*, written `?`, matches any one symbol. A constraint
//! such as `{1=2}` makes the any-symbols of those tapes match the same symbol.

use ntvit_core::{Atom, Label, Machine, Symbol, TransitionId, Tropical};
use ntvit_text::Tokenizer;
use ntvit_text::notation::Reader;

/// A machine that reads on its first two tapes. Its any-symbols must not be restricted to classes
/// of symbols.
pub type Model = Machine<Tropical<i64>>;

/// The two words that a machine reads.
pub type Inputs<'a> = [&'a [Symbol]; 2];

/// The paper's reading pointer: how many symbols have been read on each input tape.
pub(crate) type Pointer = [usize; 2];

/// No label of these experiments has more independent any-symbols than this.
const MAX_VARIABLES: usize = 8;

/// The result of a search.
#[derive(Debug)]
pub struct BestPath {
    /// The lowest weight of a path that accepts the inputs.
    pub weight: i64,
    /// The transitions of a path with that weight.
    pub transitions: Vec<TransitionId>,
}

/// The five-tape edit model of Equation 1, without a filter, as the paper measures it.
pub fn equation_1() -> Model {
    parse_model("(<<?,?,?,?,K>{1=2=3=4}, 0> | <<ε,?,_,?,I>{2=4}, 1> | <<?,ε,?,_,D>{1=3}, 1>)*")
}

/// The machine of a well-formed expression with whole weights.
pub fn parse_model(expression: &str) -> Model {
    let reader = Reader::new(
        |_| Tokenizer::default(),
        |weight| Some(Tropical(weight as i64)),
    );
    let parsed = reader.expression(expression);
    parsed.expect("the expression is well formed").machine
}

/// The pointer at which both inputs have been read.
pub(crate) fn final_pointer(inputs: Inputs<'_>) -> Pointer {
    [inputs[0].len(), inputs[1].len()]
}

/// The pointer after `label`, if the label matches the inputs at `pointer`.
pub(crate) fn advance(label: &Label, inputs: Inputs<'_>, mut pointer: Pointer) -> Option<Pointer> {
    // An any-symbol takes the first symbol that it meets, and must meet the same one again.
    let mut variables = [None; MAX_VARIABLES];
    for (tape, input) in inputs.into_iter().enumerate() {
        for atom in label.string(tape) {
            let symbol = *input.get(pointer[tape])?;
            let wanted = match *atom {
                Atom::Symbol(wanted) => wanted,
                Atom::Any(variable) => *variables[usize::from(variable.0)].get_or_insert(symbol),
            };
            if symbol != wanted {
                return None;
            }
            pointer[tape] += 1;
        }
    }
    Some(pointer)
}

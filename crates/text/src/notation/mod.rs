//! Machines as text: reading them from AT&T tables or from expressions, and writing them as AT&T
//! tables or for Graphviz.
//!
//! *AT&T text* has a line for each transition. It is what foma, HFST, lttoolbox and OpenFst write.
//! *Expressions* are regular expressions over tuples of strings, in the notation of Kempe (2006).
//! A [`Reader`] turns either into a [`TextMachine`], which [`crate::transduction`] runs on words.
//!
//! ```
//! use ntvit_core::Tropical;
//! use ntvit_text::{Tokenizer, notation::Reader};
//!
//! let reader = Reader::new(|_tape| Tokenizer::default(), |weight| Some(Tropical(weight)));
//! let copy_or_delete = reader.expression("(<?, ?>{1=2} | <<?, ε>, 1>)*")?;
//! assert_eq!(copy_or_delete.machine.states().len(), 1);
//! assert_eq!(copy_or_delete.machine.transitions().len(), 2);
//! # Ok::<(), ntvit_text::notation::NotationError>(())
//! ```

// `att` and `expression` are the two notations, and `reader` has what reading them has in common.
// `flag` knows how flag diacritics are spelled, `relabel` copies a machine with other labels, and
// `draw` shows a machine to people.
mod att;
mod draw;
mod expression;
pub(crate) mod flag;
mod reader;
pub(crate) mod relabel;

use ntvit_core::{Machine, StateId, Symbol};

pub use self::att::{AttDialect, Labels, PrintError, is_foma_mark, starts_like_att};
pub use self::draw::describe;
pub use self::reader::{NotationError, Reader};
use crate::{Alphabet, Tokenizer};

/// The most states and transitions that the machines of one expression file may have together, and
/// the most lines that spelling out classes may add to AT&T text.
///
/// A few lines can describe a machine of any size. The limit was set by hand: it weighs the largest
/// useful machine against the time and memory that a mistake takes before it is refused.
const MAX_SIZE: usize = 5_000_000;

/// The most tapes of a machine. The limit was set by hand, far above any use. Every label takes
/// memory for each tape, and AT&T text numbers its any-symbols by tape in 16 bits.
const MAX_TAPES: usize = 1000;

/// A machine with the text of its symbols and the numbers that its file gave its states.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct TextMachine<W> {
    /// The machine.
    pub machine: Machine<W>,
    /// The alphabet that its symbols come from.
    pub alphabet: Alphabet,
    /// The tokenizer of each tape.
    pub tokenizers: Vec<Tokenizer>,
    /// The way that its AT&T text was read. A machine from elsewhere has none.
    pub(crate) dialect: Option<AttDialect>,
    /// The number that each state has in the AT&T text. It is empty for other machines.
    state_numbers: Vec<u64>,
    flag_diacritics: Vec<Symbol>,
}

impl<W> TextMachine<W> {
    /// A machine that a program made, with one tokenizer for each tape.
    pub fn new(machine: Machine<W>, alphabet: Alphabet, tokenizers: Vec<Tokenizer>) -> Self {
        Self {
            machine,
            alphabet,
            tokenizers,
            dialect: None,
            state_numbers: Vec::new(),
            flag_diacritics: Vec::new(),
        }
    }

    /// The symbols that are flag diacritics, such as `@U.CASE.GEN@`, in ascending order.
    ///
    /// The engine takes them for ordinary symbols. A
    /// [`TextSearcher`](crate::transduction::TextSearcher) obeys them.
    pub fn flag_diacritics(&self) -> &[Symbol] {
        &self.flag_diacritics
    }

    /// The number by which the user knows `state`.
    pub fn state_number(&self, state: StateId) -> u64 {
        match self.state_numbers.get(state.index()) {
            Some(&number) => number,
            None => state.index() as u64,
        }
    }
}

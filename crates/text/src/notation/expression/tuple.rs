//! Parsing a tuple, such as `<?, ?, K>{1=2}`, into the label of one transition.
//!
//! A tuple has a string for each tape. A string is a row of *items*: text, ε, the gap `_`, or an
//! *any-symbol*, which is `?`, a class such as `[aeiou]`, or the name of a class. The constraints
//! in braces compare the any-symbols of two tapes, and can be chained, as in `{1=2=3, 1!=4}`.

use ntvit_core::{Atom, Class, Label, PathSemiring, Symbol, Variable};

use super::operators::is_epsilon_word;
use super::parser::{ExpressionParser, ParsedExpression};
use super::tokens::ExpressionToken::{Quoted, Sign, Word};
use super::tree::ExpressionKind;
use crate::Alphabet;
use crate::notation::NotationError;

/// The most any-symbols of one tuple. The limit was set by hand, far above any use. Variables are
/// numbered in 16 bits, and making them equal takes time that is quadratic in their number.
const MAX_ANY_SYMBOLS: usize = 1000;

/// What one item of a tuple stands for.
enum TupleItem {
    Symbols(Vec<Symbol>),
    AnySymbol(Class),
}

impl<W: PathSemiring> ExpressionParser<'_, W> {
    /// Parses a tuple with its constraints.
    pub(super) fn parse_tuple(&mut self) -> ParsedExpression<W> {
        let start = self.position();
        let mut tuple = TupleBuilder::default();
        self.expect_sign('<')?;
        self.parse_string(&mut tuple)?;
        while self.take_sign(',') {
            self.parse_string(&mut tuple)?;
        }
        self.expect_sign('>')?;
        if self.take_sign('{') {
            self.parse_constraints(&mut tuple)?;
        }
        self.make(start, ExpressionKind::Tuple(tuple.into_label()))
    }

    /// Parses an item that stands outside a tuple, such as `"ab"` or `?`, as a one-tape tuple.
    pub(super) fn parse_one_tape_item(&mut self) -> ParsedExpression<W> {
        let start = self.position();
        let mut tuple = TupleBuilder::default();
        tuple.start_string();
        self.parse_item(&mut tuple)?;
        self.make(start, ExpressionKind::Tuple(tuple.into_label()))
    }

    /// Parses the items of the next tape, of which there must be at least one.
    fn parse_string(&mut self, tuple: &mut TupleBuilder) -> Result<(), NotationError> {
        tuple.start_string();
        loop {
            self.parse_item(tuple)?;
            if matches!(self.peek(), Sign(',' | '>')) {
                return Ok(());
            }
        }
    }

    /// Parses one item, and appends it to the last string of `tuple`.
    fn parse_item(&mut self, tuple: &mut TupleBuilder) -> Result<(), NotationError> {
        if tuple.classes.len() == MAX_ANY_SYMBOLS {
            let problem = format!("a tuple has at most {MAX_ANY_SYMBOLS} any-symbols");
            return Err(self.error_here(problem));
        }
        let tape = tuple.strings.len() - 1;
        let item = match self.peek().clone() {
            Word(word) => self.word_as_item(word, tape)?,
            Quoted(text) => TupleItem::Symbols(self.symbols_of(&text, tape)),
            Sign('?') => TupleItem::AnySymbol(Class::ANY),
            Sign('[') => TupleItem::AnySymbol(self.parse_class(tape)?),
            _ => return Err(self.expected("a symbol, ?, a class or ε")),
        };
        if let TupleItem::AnySymbol(class) = &item {
            self.spend_on_members(class.listed().len())?;
        }
        tuple.push(tape, item);
        // The item's last token is still next, even for a class.
        self.advance();
        Ok(())
    }

    /// What a word means on `tape` of a tuple. A defined name hides every other meaning.
    fn word_as_item(&mut self, word: &str, tape: usize) -> Result<TupleItem, NotationError> {
        if let Some(class) = self.named_class(word)? {
            return Ok(TupleItem::AnySymbol(class));
        }
        let symbols = if is_epsilon_word(word) {
            Vec::new()
        } else if word == "_" {
            vec![Alphabet::GAP]
        } else {
            self.symbols_of(word, tape)
        };
        Ok(TupleItem::Symbols(symbols))
    }

    /// Parses the constraints after the opening brace, and the closing one.
    fn parse_constraints(&mut self, tuple: &mut TupleBuilder) -> Result<(), NotationError> {
        let tapes = tuple.strings.len();
        let mut left_tape = self.parse_tape(tapes)?;
        loop {
            let right_tape = self.parse_comparison(tuple, left_tape)?;
            if self.take_sign('}') {
                return Ok(());
            }
            // Without a comma the chain goes on: in `1=2=3`, tape 2 is compared with tape 3.
            left_tape = if self.take_sign(',') {
                self.parse_tape(tapes)?
            } else {
                right_tape
            };
        }
    }

    /// Parses `=2` or `!=2` after `left_tape`, adds that constraint, and returns the tape it names.
    fn parse_comparison(
        &mut self,
        tuple: &mut TupleBuilder,
        left_tape: usize,
    ) -> Result<usize, NotationError> {
        let operator = self.position();
        let is_equality = self.take_sign('=');
        if !is_equality && !self.take_sign('≠') {
            return Err(self.expected("`=` or `!=`"));
        }
        let right_tape = self.parse_tape(tuple.strings.len())?;
        let left = tuple.variables_on(left_tape);
        let right = tuple.variables_on(right_tape);

        if is_equality {
            if left.is_empty() || left.len() != right.len() {
                let problem = "both tapes need equally many any-symbols, at least one";
                return Err(self.error_at(operator, problem));
            }
            for (&first, &second) in left.iter().zip(&right) {
                tuple.equate(first, second);
            }
        } else {
            // Two longer strings differ if any one place does, which a label cannot express.
            if left.len() != 1 || right.len() != 1 {
                return Err(self.error_at(operator, "both tapes need one any-symbol"));
            }
            tuple.distinct_pairs.push((left[0], right[0]));
        }
        Ok(right_tape)
    }
}

/// A tuple while it is parsed.
///
/// Each any-symbol starts with a variable of its own. A label says that any-symbols are equal by
/// giving them the same variable, so in the end each is replaced by its *representative*, one
/// variable that stands for all that are equal to it.
#[derive(Default)]
struct TupleBuilder {
    /// The string of each tape so far.
    strings: Vec<Vec<Atom>>,
    /// The class of each variable.
    classes: Vec<Class>,
    /// The representative of each variable.
    representatives: Vec<Variable>,
    /// The pairs of variables that must differ.
    distinct_pairs: Vec<(Variable, Variable)>,
}

impl TupleBuilder {
    /// Adds a tape with an empty string.
    fn start_string(&mut self) {
        self.strings.push(Vec::new());
    }

    /// Appends `item` to the string of `tape`.
    fn push(&mut self, tape: usize, item: TupleItem) {
        match item {
            TupleItem::Symbols(symbols) => {
                self.strings[tape].extend(symbols.into_iter().map(Atom::from));
            }
            TupleItem::AnySymbol(class) => {
                let variable = Variable(self.classes.len() as u16);
                self.classes.push(class);
                self.representatives.push(variable);
                self.strings[tape].push(Atom::Any(variable));
            }
        }
    }

    /// The variables of the any-symbols on `tape`, in order.
    fn variables_on(&self, tape: usize) -> Vec<Variable> {
        let mut variables = Vec::new();
        for &atom in &self.strings[tape] {
            if let Atom::Any(variable) = atom {
                variables.push(variable);
            }
        }
        variables
    }

    fn representative(&self, variable: Variable) -> Variable {
        self.representatives[usize::from(variable.0)]
    }

    /// Makes two variables equal, together with all that are equal to either.
    fn equate(&mut self, first: Variable, second: Variable) {
        let kept = self.representative(first);
        let replaced = self.representative(second);
        for representative in &mut self.representatives {
            if *representative == replaced {
                *representative = kept;
            }
        }
    }

    fn with_representative(&self, atom: Atom) -> Atom {
        match atom {
            Atom::Any(variable) => Atom::Any(self.representative(variable)),
            Atom::Symbol(_) => atom,
        }
    }

    fn into_label(self) -> Label {
        let strings = self
            .strings
            .iter()
            .map(|string| string.iter().map(|&atom| self.with_representative(atom)));
        let mut label = Label::new(strings);
        // A representative must be in the classes of all the variables that it stands for.
        for (&representative, class) in self.representatives.iter().zip(&self.classes) {
            label = label.restrict(representative, class);
        }
        for &(first, second) in &self.distinct_pairs {
            label = label.distinct(self.representative(first), self.representative(second));
        }
        label
    }
}

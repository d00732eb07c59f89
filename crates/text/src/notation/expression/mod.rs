//! Machines written as regular expressions over tuples of strings, after Kempe (2006).
//!
//! A file holds definitions, and last the machine. This one copies a word, and may change a vowel:
//!
//! ```text
//! Vowel = [aeiou];
//! (<?, ?>{1=2} | <<Vowel, Vowel>{1!=2}, 0.5>)*
//! ```
//!
//! | file | job |
//! |---|---|
//! | `tokens` | cutting the text into tokens |
//! | `parser` | the parser's place in the tokens, its errors and its limits |
//! | `operators`, `tuple`, `class` | the grammar, by recursive descent, from the outside in |
//! | `tree` | the parsed expression |
//! | `compile`, `complement` | from an expression to a machine |

mod class;
mod compile;
mod complement;
mod operators;
mod parser;
mod tokens;
mod tree;
mod tuple;

use ntvit_core::PathSemiring;

use self::compile::compile;
use self::parser::ExpressionParser;
use super::{NotationError, Reader, TextMachine};

impl<W: PathSemiring> Reader<'_, W> {
    /// Reads definitions and expressions separated by `;`. The last is the machine.
    ///
    /// # Errors
    /// At the first mistake, or where the machine outgrows a limit.
    pub fn expression(&self, text: &str) -> Result<TextMachine<W>, NotationError> {
        let mut parser = ExpressionParser::new(self, text)?;
        let expression = parser.parse_file()?;
        let machine = compile(&expression).map_err(|error| parser.error_here(error))?;
        Ok(self.text_machine(machine, parser.alphabet))
    }
}

//! The filter, which says what strings of steps an alignment may have.
//!
//! A filter is a list of *rules*. Each is a regular expression on the letters `K`, `S`, `D` and `I`
//! (keep, substitute, delete and insert) that is either forbidden anywhere or required of the whole
//! string. The paper forbids `ID`, so that *swum*, *swim* can be aligned as `KKDIK` but not as the
//! equally cheap `KKIDK`. All rules together are compiled to one machine with one tape, which the
//! aligner joins with tape 5 of the model, the tape that holds the steps.
//!
//! | file | job |
//! |---|---|
//! | `rule` | one regular expression, checked and compiled |
//! | `automaton` | the intersection of the rules, made small and written as a machine |
//!
//! *The paper* is Kempe (2006).

mod automaton;
mod rule;

use ntvit_core::Machine;

use self::automaton::FilterAutomaton;
use self::rule::{FilterRule, RuleKind};
use crate::cost::Weight;
use crate::error::ModelError;

/// Which strings of the letters `K`, `S`, `D` and `I` tape 5 may hold.
///
/// The default is the paper's filter, which forbids `ID`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Filter {
    rules: Vec<FilterRule>,
}

impl Default for Filter {
    fn default() -> Self {
        Self::none().forbid("ID")
    }
}

impl Filter {
    /// The filter that permits everything.
    pub fn none() -> Self {
        Self { rules: Vec::new() }
    }

    /// Adds the rule that tape 5 may not contain a match of `pattern`, in which `^` and `$` anchor.
    #[must_use]
    pub fn forbid(mut self, pattern: &str) -> Self {
        self.rules.push(FilterRule::new(RuleKind::Forbid, pattern));
        self
    }

    /// Adds the rule that the whole of tape 5 must match `pattern`.
    #[must_use]
    pub fn require(mut self, pattern: &str) -> Self {
        self.rules.push(FilterRule::new(RuleKind::Require, pattern));
        self
    }

    /// The machine that accepts what all rules permit. It is deterministic and has no dead ends.
    pub(crate) fn compile(&self) -> Result<Machine<Weight>, ModelError> {
        let everything = FilterAutomaton::permitting_everything();
        let mut permitted = everything.clone();
        for rule in &self.rules {
            let compiled = rule.compile()?;

            // A pattern that never matches, such as `K^D`, can only be a mistake.
            let alone = everything.intersect(&compiled)?;
            let never_matches = match rule.kind {
                RuleKind::Forbid => alone.permits_everything(),
                RuleKind::Require => alone.permits_nothing(),
            };
            if never_matches {
                return Err(rule.error("can never match a string of the letters K, S, D and I"));
            }
            permitted = permitted.intersect(&compiled)?.minimised();
        }
        permitted.to_machine()
    }
}

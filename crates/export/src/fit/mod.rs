//! Fits a transducer to a tool. Symbols that the tool would misread are written in another way
//! where that is possible. Otherwise the pair has a *fault*, and is refused or left out.
//!
//! | file | job |
//! |---|---|
//! | `faults.rs` | the symbols and words that each tool cannot hold |
//! | `longest_match.rs` | the words that foma and HFST would cut into the wrong symbols |

mod faults;
mod longest_match;

use ntvit_dictionary::{Graph, Label};
use ntvit_text::Side;

use self::faults::{SpellingTest, why_not_one_symbol};
use self::longest_match::LongestMatchTest;
use crate::tokens::{texts_of, tokens_used_on};
use crate::{Target, Transducer, Warning};

/// A word that the target cannot hold, or could not look up.
#[derive(Clone, Debug, thiserror::Error)]
#[error("{} cannot express the word \"{}\": {reason}", target.name(), printable(word))]
#[non_exhaustive]
pub struct Inexpressible {
    /// The target of the export.
    pub target: Target,
    /// The first such word.
    pub word: String,
    /// What the tool would do with it.
    pub reason: &'static str,
}

fn printable(word: &str) -> String {
    word.replace(char::is_control, "\u{fffd}")
}

/// The side of a pair that the tool would misread, and why.
struct Fault {
    side: Side,
    reason: &'static str,
}

/// A way to find the faults of one graph's paths.
trait FaultTest {
    fn fault(&self, graph: &Graph, path: &[Label]) -> Option<Fault>;
}

/// What becomes of an export that has a pair with a fault.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum OnFault {
    Refuse,
    Skip,
}

/// The pairs in which a test has found a fault.
struct FaultyPairs {
    count: u64,
    first: Inexpressible,
}

/// A transducer as a tool gets it.
pub(crate) struct Fitted<'a> {
    original: &'a Transducer,
    /// This is `None` while the original suits the tool.
    changed: Option<Transducer>,
    target: Target,
    /// The side that the tool's lookup reads.
    input: Side,
    on_fault: OnFault,
    skipped: Option<FaultyPairs>,
    pub(crate) warnings: Vec<Warning>,
}

impl<'a> Fitted<'a> {
    pub(crate) fn new(
        original: &'a Transducer,
        target: Target,
        input: Side,
        on_fault: OnFault,
    ) -> Result<Self, Inexpressible> {
        let mut fitted = Self {
            original,
            changed: None,
            target,
            input,
            on_fault,
            skipped: None,
            warnings: Vec::new(),
        };
        if let Some(test) = SpellingTest::new(&original.graph, target, input) {
            fitted.remove_faulty_pairs(&test)?;
        }
        if matches!(target, Target::Foma | Target::Hfst | Target::Lexc) {
            fitted.spell_out_tags_if_one_is_unfit();
            fitted.split_symbols_that_are_only_written();
            if let Some(test) = fitted.longest_match_test() {
                fitted.remove_faulty_pairs(&test)?;
            }
        }
        if let Some(skipped) = fitted.skipped.take() {
            fitted.warnings.push(Warning::Skipped {
                pairs: skipped.count,
                first: skipped.first,
            });
        }
        Ok(fitted)
    }

    /// The transducer with all changes so far.
    pub(crate) fn transducer(&self) -> &Transducer {
        self.changed.as_ref().unwrap_or(self.original)
    }

    fn longest_match_test(&self) -> Option<LongestMatchTest> {
        LongestMatchTest::new(&self.transducer().graph, self.target, self.input)
    }

    fn faulty_pairs(&self, test: &impl FaultTest) -> Option<FaultyPairs> {
        let graph = &self.transducer().graph;
        let mut faulty = None;
        graph.for_each_path(|path| {
            let Some(fault) = test.fault(graph, path) else {
                return;
            };
            let faulty = faulty.get_or_insert_with(|| FaultyPairs {
                count: 0,
                first: Inexpressible {
                    target: self.target,
                    word: texts_of(graph, path, fault.side).collect(),
                    reason: fault.reason,
                },
            });
            faulty.count += 1;
        });
        faulty
    }

    /// Leaves out the pairs in which `test` finds a fault, or fails with the first of them.
    fn remove_faulty_pairs(&mut self, test: &impl FaultTest) -> Result<(), Inexpressible> {
        let Some(faulty) = self.faulty_pairs(test) else {
            return Ok(());
        };
        if self.on_fault == OnFault::Refuse {
            return Err(faulty.first);
        }
        match &mut self.skipped {
            Some(skipped) => skipped.count += faulty.count,
            None => self.skipped = Some(faulty),
        }
        let transducer = self.transducer();
        let sound = transducer.filtered(|path| test.fault(&transducer.graph, path).is_none());
        self.changed = Some(sound);
        Ok(())
    }

    /// If one tag cannot be a symbol, all tags are written letter by letter. Otherwise the tool
    /// would find the other tags inside the one that is spelled out.
    fn spell_out_tags_if_one_is_unfit(&mut self) {
        let transducer = self.transducer();
        let tokens = transducer.graph.tokens();
        let are_tags_read = self.input == Side::Lemma;
        let mut tags = tokens.iter().filter(|token| token.is_tag);
        let warning = tags.find_map(|tag| {
            let reason = why_not_one_symbol(tag, self.target, are_tags_read)?;
            let tag = tag.text.clone();
            Some(Warning::TagsSpelledOut { tag, reason })
        });
        if let Some(warning) = warning {
            let is_tag: Vec<bool> = tokens.iter().map(|token| token.is_tag).collect();
            self.changed = Some(transducer.with_tokens_split(Side::Lemma, &is_tag));
            self.warnings.push(warning);
        }
    }

    /// foma cuts its input into any symbols that the transducer has, even those that it only
    /// writes. If a word would be cut wrongly for that reason, the symbols that are only written
    /// are split into their code points, which gives the same text.
    fn split_symbols_that_are_only_written(&mut self) {
        let transducer = self.transducer();
        let is_read = tokens_used_on(&transducer.graph, self.input);
        let mut is_split = Vec::new();
        for (token, is_read) in transducer.graph.tokens().iter().zip(is_read) {
            let has_several_code_points = token.text.chars().count() > 1;
            is_split.push(has_several_code_points && !is_read && !token.is_tag);
        }
        if is_split.contains(&true)
            && let Some(test) = self.longest_match_test()
            && self.faulty_pairs(&test).is_some()
        {
            self.changed = Some(transducer.with_tokens_split(self.input.other(), &is_split));
        }
    }
}

//! Any number of words at once. An alignment costs the sum of what its pairs of rows cost.
//!
//! | file | job |
//! |---|---|
//! | `stack` | the result |
//! | `block` | words that are aligned with each other |
//! | `pairs` | the costs of pairs, and the bound that they give |
//! | `product` | the lazy machine that aligns blocks |
//! | `progressive` | good alignments of large sets, two blocks at a time |
//! | `explicit` | the product written out, for the other engines and the n best |
//! | `uniform` | the paper's model as a machine of one state, and its search |

mod block;
mod explicit;
mod pairs;
mod product;
mod progressive;
mod stack;
mod uniform;

use std::ops::ControlFlow;

use ntvit_core::{Engine, Machine, Scratch, SearchError, Searcher, Symbol};
use ntvit_text::Alphabet;

use self::block::Block;
use self::pairs::{NONE, Set};
use self::progressive::{Bounds, align_one_by_one};
pub use self::stack::Stack;
use self::stack::stack_of;
pub use self::uniform::align_several;
use crate::cost::{Cost, Weight};
use crate::error::AlignError;
use crate::factored::{Factored, Word};
use crate::k_best::Wanted;
use crate::options::Options;

/// The steps of pairs that a proof may take, for each node of the limit.
const WORK_PER_LIMIT: usize = 2;
/// With more words a proof is either quick or out of reach, so it gets this fraction of the work.
const FEW_WORDS: usize = 8;
const MANY_WORDS_DIVISOR: usize = 16;

/// One set of words under a model.
pub(crate) struct SetSearch<'a> {
    model: &'a Factored,
    options: Options,
    texts: &'a [&'a str],
    words: Vec<Vec<Symbol>>,
    pub(crate) alphabet: Alphabet,
}

impl<'a> SetSearch<'a> {
    pub(crate) fn new(
        model: Option<&'a Factored>,
        mut alphabet: Alphabet,
        options: Options,
        texts: &'a [&'a str],
    ) -> Result<Self, AlignError> {
        let model = model.filter(|model| model.table.rows.len() <= u16::MAX.into());
        let model = model.ok_or(AlignError::OnlyForPairs)?;
        let mut words = vec![Vec::new(); texts.len()];
        for (text, symbols) in texts.iter().zip(&mut words) {
            options
                .spelling
                .inflected
                .split(text, &mut alphabet, symbols);
        }
        let (length, limit) = (
            words.iter().map(Vec::len).max().unwrap_or(0),
            options.max_length,
        );
        if length > limit {
            return Err(AlignError::TooLong { length, limit });
        }
        // Each symbol takes one step with each other word.
        let steps = words
            .iter()
            .map(|word| word.len() + 1)
            .sum::<usize>()
            .saturating_mul(words.len());
        if steps as u128 * model.max_step_cost() as u128 > (NONE / 4) as u128 {
            return Err(AlignError::CostOverflow);
        }
        Ok(Self {
            model,
            options,
            texts,
            words,
            alphabet,
        })
    }

    pub(crate) fn best(&self) -> Result<Stack, AlignError> {
        if self.words.is_empty() {
            return Ok(Stack {
                rows: Vec::new(),
                cost: Cost::default(),
                is_proven_best: true,
            });
        }
        let found = self.with_set(|set| self.search(set));
        let mut exact = None;
        if !found.as_ref().is_ok_and(|stack| stack.is_proven_best) && self.is_uniform() {
            align_several(self.texts, None, self.options, |stack| {
                exact = Some(stack);
                ControlFlow::Break(())
            })?;
        }
        exact.map_or(found, Ok)
    }

    /// The paper's model on few enough words that the whole trellis fits.
    fn is_uniform(&self) -> bool {
        self.model.symbols.is_none()
            && self.model.table.is_paper()
            && uniform::check_size(&self.inputs(), self.options).is_ok()
    }

    fn search(&self, set: Set<'_>) -> Result<Stack, AlignError> {
        let limit = self.options.node_limit;
        let over_limit = AlignError::from(SearchError::OverLimit(limit));
        let Some(bounds) = Bounds::new(set, limit) else {
            let whole = align_one_by_one(set, limit)?.ok_or(over_limit)?;
            return Ok(self.stack(
                &whole,
                set.total_cost(&whole.rows).ok_or(over_limit)?,
                false,
            ));
        };
        let good = bounds.align_progressively()?;
        let cost = good
            .as_ref()
            .and_then(|good| set.total_cost(&good.rows))
            .unwrap_or(NONE);
        let divisor = if set.words.len() > FEW_WORDS {
            MANY_WORDS_DIVISOR
        } else {
            1
        };
        let max_work = limit.saturating_mul(WORK_PER_LIMIT) / divisor;
        match (
            bounds
                .product(&bounds.words())
                .within(max_work)
                .search(cost),
            good,
        ) {
            (Ok(Some((cost, best))), _) => Ok(self
                .on_forced_engine(&bounds, cost)
                .unwrap_or_else(|| self.stack(&best, cost, true))),
            (Ok(None), _) => Err(AlignError::NotPermitted),
            (Err(_), Some(good)) => Ok(self.stack(&good, cost, false)),
            (Err(error), None) => Err(error.into()),
        }
    }

    /// `None` unless an engine is forced, and the machine written out for it is within the limit.
    fn on_forced_engine(&self, bounds: &Bounds<'_>, cost: i64) -> Option<Stack> {
        let engine = Some(self.options.engine).filter(|&engine| engine != Engine::Auto)?;
        let searcher = self.searcher(bounds, cost).ok()?.with_engine(engine);
        let (inputs, mut scratch) = (self.inputs(), Scratch::default());
        let path = searcher.best_path(&inputs, &mut scratch).ok()??;
        Some(stack_of(&searcher, path, &inputs, &self.alphabet))
    }

    pub(crate) fn visit(
        &self,
        wanted: Wanted,
        mut visit: impl FnMut(Stack) -> ControlFlow<()>,
    ) -> Result<(), AlignError> {
        if self.is_uniform() {
            return align_several(self.texts, Some(wanted), self.options, visit);
        }
        let best = self.best()?;
        self.with_bounds(|bounds| {
            if !best.is_proven_best {
                return Err(SearchError::OverLimit(bounds.node_limit).into());
            }
            // Each round writes out more of the machine, and lists the paths that it newly has in full.
            let (inputs, mut listed, mut margin) = (self.inputs(), i64::MIN, 0);
            loop {
                let cutoff = best.cost.0.saturating_add(margin);
                let searcher = self.searcher(bounds, cutoff)?;
                for path in searcher.trellis(&inputs, &mut Scratch::default())?.paths() {
                    let path = path?;
                    if path.weight.0 > cutoff {
                        break;
                    } else if path.weight.0 > listed
                        && visit(stack_of(&searcher, &path, &inputs, &self.alphabet)).is_break()
                    {
                        return Ok(());
                    }
                }
                if wanted == Wanted::Cheapest || margin == NONE {
                    return Ok(());
                }
                (listed, margin) = (cutoff, margin.saturating_mul(2).max(Cost::ONE.0));
            }
        })
    }

    pub(crate) fn machine(&self) -> Result<Machine<Weight>, AlignError> {
        self.with_bounds(|bounds| Ok(explicit::machine(bounds, NONE)?))
    }

    fn searcher(&self, bounds: &Bounds<'_>, cutoff: i64) -> Result<Searcher<Weight>, SearchError> {
        let tapes = Vec::from_iter(0..self.words.len());
        let searcher = Searcher::new(explicit::machine(bounds, cutoff)?, &tapes);
        Ok(searcher
            .expect("the tapes exist, and every transition reads")
            .with_node_limit(bounds.node_limit))
    }

    fn with_set<T>(&self, work: impl FnOnce(Set<'_>) -> T) -> T {
        let words = self
            .words
            .iter()
            .map(|symbols| Word::new(self.model, symbols, &self.alphabet));
        work(Set {
            model: self.model,
            words: &Vec::from_iter(words),
        })
    }

    fn with_bounds<T>(
        &self,
        work: impl FnOnce(&Bounds<'_>) -> Result<T, AlignError>,
    ) -> Result<T, AlignError> {
        let limit = self.options.node_limit;
        self.with_set(|set| work(&Bounds::new(set, limit).ok_or(SearchError::OverLimit(limit))?))
    }

    fn inputs(&self) -> Vec<&[Symbol]> {
        self.words.iter().map(Vec::as_slice).collect()
    }

    fn stack(&self, whole: &Block, cost: i64, is_proven_best: bool) -> Stack {
        let rows = whole.rows.iter().map(|row| {
            let symbol = |column: usize| self.words[row.word][row.read[column] as usize];
            let cell = |column| {
                row.has_symbol(column)
                    .then(|| self.alphabet.text(symbol(column)))
            };
            (0..whole.width()).map(cell).collect()
        });
        Stack {
            rows: rows.collect(),
            cost: Cost(cost),
            is_proven_best,
        }
    }
}

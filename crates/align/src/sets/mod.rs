//! Aligns any number of words at once, which sequence analysis calls multiple alignment.
//!
//! ```text
//! hʊk
//! _ux
//! sux
//! ```
//!
//! Any two rows, without the columns in which both have a gap, are an alignment of a pair, and the
//! earlier word is its inflected form. The whole costs the sum of all those pairs.
//!
//! Finding the cheapest takes time that is exponential in the number of words. So the search first
//! finds a good alignment by merging a few words at a time. It then tries, within a budget, to
//! *prove* which is the best, by an exact search that ignores whatever would cost more than the
//! good alignment.
//!
//! | file | job |
//! |---|---|
//! | `stack` | the result |
//! | `block` | words that are aligned with each other |
//! | `pairs` | what two words cost as they are aligned |
//! | `bounds` | the least that they could cost |
//! | `product` | the machine that aligns blocks, made only as far as the search needs it |
//! | `progressive` | good alignments of large sets, two blocks at a time |
//! | `explicit` | the product written out, for the other engines and the n best |
//! | `uniform` | the paper's model as a machine of one state, and its search |
//!
//! *The paper* is Kempe (2006).

mod block;
mod bounds;
mod explicit;
mod pairs;
mod product;
mod progressive;
mod stack;
mod uniform;

use std::ops::ControlFlow;

use ntvit_core::{Engine, Machine, Scratch, SearchError, Searcher, Symbol};
use ntvit_text::Alphabet;

use self::block::AlignedBlock;
use self::bounds::SetBounds;
use self::pairs::{INFINITE_COST, WordSet};
use self::product::proof_budget;
pub use self::stack::Stack;
pub use self::uniform::align_several;
use crate::cost::{Cost, Weight};
use crate::error::AlignError;
use crate::factored::{FactoredModel, PricedWord};
use crate::k_best::Wanted;
use crate::settings::Options;

/// With more words than this, a proof is either quick or out of reach, so it gets only a fraction
/// of the usual budget. Both numbers are set by hand, and trade proofs against time spent in vain.
const MAX_WORDS_FOR_FULL_BUDGET: usize = 8;
const BUDGET_DIVISOR_FOR_MORE_WORDS: usize = 16;

/// A set is refused if an alignment of it could cost more than this. The search adds costs to
/// bounds without checks, and this leaves room for that.
const MAX_TOTAL_COST: i64 = INFINITE_COST / 4;

/// One set of words under a model.
pub(crate) struct SetSearch<'a> {
    model: &'a FactoredModel,
    options: Options,
    /// The words as they were given.
    texts: &'a [&'a str],
    /// The words as symbols.
    words: Vec<Vec<Symbol>>,
    pub(crate) alphabet: Alphabet,
}

impl<'a> SetSearch<'a> {
    /// Cuts `texts` into symbols, which are added to the model's `alphabet`.
    pub(crate) fn new(
        model: &'a FactoredModel,
        mut alphabet: Alphabet,
        options: Options,
        texts: &'a [&'a str],
    ) -> Result<Self, AlignError> {
        // The nodes of the search keep the model's states in 16 bits.
        if model.automaton.states.len() > usize::from(u16::MAX) {
            return Err(AlignError::OnlyForPairs);
        }
        let words = split_words(texts, options, &mut alphabet)?;

        // Each symbol, and each word's end, takes at most one step with each other word.
        let places: usize = words.iter().map(|word| word.len() + 1).sum();
        let most_steps = places.saturating_mul(words.len());
        if most_steps as u128 * model.max_step_cost() as u128 > MAX_TOTAL_COST as u128 {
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

    /// The cheapest alignment if that can be proved, and else a good one.
    pub(crate) fn best(&self) -> Result<Stack, AlignError> {
        if self.words.is_empty() {
            return Ok(Stack {
                rows: Vec::new(),
                cost: Cost::FREE,
                is_proven_best: true,
            });
        }
        let priced_words = self.priced_words();
        let result = self.search(self.word_set(&priced_words));
        let is_proven = result.as_ref().is_ok_and(|stack| stack.is_proven_best);
        if !is_proven && self.can_search_whole_trellis() {
            return uniform::best(self.texts, self.options);
        }
        result
    }

    /// Gives `visit` the alignments that are `wanted`, the cheapest first, until it breaks.
    pub(crate) fn visit(
        &self,
        wanted: Wanted,
        mut visit: impl FnMut(Stack) -> ControlFlow<()>,
    ) -> Result<(), AlignError> {
        if self.can_search_whole_trellis() {
            return align_several(self.texts, Some(wanted), self.options, visit);
        }
        let best = self.best()?;
        if !best.is_proven_best {
            return Err(self.over_limit());
        }
        let priced_words = self.priced_words();
        let bounds = self.bounds(&priced_words)?;
        let inputs = as_inputs(&self.words);

        // The whole machine may be too large to write out. So each round writes out the paths that
        // cost at most `margin` more than the best, and lists those that no earlier round had.
        let mut listed_up_to = i64::MIN;
        let mut margin = 0;
        loop {
            let cutoff = best.cost.0.saturating_add(margin);
            let searcher = self.explicit_searcher(&bounds, cutoff)?;
            let trellis = searcher.trellis(&inputs, &mut Scratch::default())?;
            for path in trellis.paths() {
                let path = path?;
                if path.weight.0 > cutoff {
                    break;
                }
                if path.weight.0 <= listed_up_to {
                    continue;
                }
                let stack = Stack::of_path(&searcher, &path, &inputs, &self.alphabet);
                if visit(stack).is_break() {
                    return Ok(());
                }
            }
            if wanted == Wanted::Cheapest || margin == INFINITE_COST {
                return Ok(());
            }
            listed_up_to = cutoff;
            margin = margin.saturating_mul(2).max(Cost::ONE.0);
        }
    }

    /// The whole machine that aligns the words.
    pub(crate) fn machine(&self) -> Result<Machine<Weight>, AlignError> {
        let priced_words = self.priced_words();
        let bounds = self.bounds(&priced_words)?;
        Ok(explicit::machine(&bounds, INFINITE_COST)?)
    }

    /// Finds a good alignment, and then tries to find the best one by an exact search.
    fn search(&self, set: WordSet<'_>) -> Result<Stack, AlignError> {
        let node_limit = self.options.node_limit;
        let Some(bounds) = SetBounds::new(set, node_limit) else {
            return self.search_very_large(set);
        };
        let good = progressive::align_along_guide_tree(&bounds)?;
        let good_cost = good
            .as_ref()
            .and_then(|block| set.total_cost(&block.rows))
            .unwrap_or(INFINITE_COST);

        let mut budget = proof_budget(node_limit);
        if set.words.len() > MAX_WORDS_FOR_FULL_BUDGET {
            budget /= BUDGET_DIVISOR_FOR_MORE_WORDS;
        }
        let single_words = bounds.single_words();
        let mut product = bounds.product(&single_words).with_budget(budget);
        match product.search(good_cost) {
            Ok(Some((cost, best))) => match self.search_with_forced_engine(&bounds, cost) {
                Some(stack) => Ok(stack),
                None => Ok(Stack {
                    is_proven_best: true,
                    ..self.stack_of_block(&best, cost)
                }),
            },
            Ok(None) => Err(AlignError::NotPermitted),
            Err(over_budget) => match good {
                Some(good) => Ok(self.stack_of_block(&good, good_cost)),
                None => Err(over_budget.into()),
            },
        }
    }

    /// A good alignment of a set that has too many pairs to compare them all.
    fn search_very_large(&self, set: WordSet<'_>) -> Result<Stack, AlignError> {
        let whole = progressive::align_one_by_one(set, self.options.node_limit)?;
        let whole = whole.ok_or(self.over_limit())?;
        let cost = set.total_cost(&whole.rows).ok_or(self.over_limit())?;
        Ok(self.stack_of_block(&whole, cost))
    }

    /// Finds the best alignment again with the engine that the user has forced. It is known to have
    /// `cost`. The result is `None` if no engine is forced, or the machine would be too large to
    /// write out.
    fn search_with_forced_engine(&self, bounds: &SetBounds<'_>, cost: i64) -> Option<Stack> {
        if self.options.engine == Engine::Auto {
            return None;
        }
        let searcher = self.explicit_searcher(bounds, cost).ok()?;
        let searcher = searcher.with_engine(self.options.engine);
        let inputs = as_inputs(&self.words);
        let mut scratch = Scratch::default();
        let Ok(Some(path)) = searcher.best_path(&inputs, &mut scratch) else {
            return None;
        };
        Some(Stack::of_path(&searcher, path, &inputs, &self.alphabet))
    }

    /// Whether the model is the paper's, and the words are few enough for the module `uniform`.
    fn can_search_whole_trellis(&self) -> bool {
        self.model.symbols.is_none()
            && self.model.automaton.is_the_papers()
            && uniform::is_within_limit(&self.words, self.options.node_limit)
    }

    /// A searcher for a machine that has at least the alignments that cost up to `cutoff`.
    fn explicit_searcher(
        &self,
        bounds: &SetBounds<'_>,
        cutoff: i64,
    ) -> Result<Searcher<Weight>, SearchError> {
        let machine = explicit::machine(bounds, cutoff)?;
        Ok(searcher_for_set(machine, self.options.node_limit))
    }

    fn priced_words(&self) -> Vec<PricedWord<'_>> {
        let words = self.words.iter();
        words
            .map(|symbols| PricedWord::new(self.model, symbols, &self.alphabet))
            .collect()
    }

    fn word_set<'w>(&'w self, words: &'w [PricedWord<'w>]) -> WordSet<'w> {
        WordSet {
            model: self.model,
            words,
        }
    }

    fn bounds<'w>(&'w self, words: &'w [PricedWord<'w>]) -> Result<SetBounds<'w>, AlignError> {
        SetBounds::new(self.word_set(words), self.options.node_limit).ok_or(self.over_limit())
    }

    fn over_limit(&self) -> AlignError {
        SearchError::OverLimit(self.options.node_limit).into()
    }

    /// The result for `whole`, which aligns all the words. It is not marked as proven to be the best.
    fn stack_of_block(&self, whole: &AlignedBlock, cost: i64) -> Stack {
        let mut rows = Vec::new();
        for row in &whole.rows {
            let word = &self.words[row.word];
            let symbols = (0..whole.width()).map(|column| row.symbol_in(column, word));
            let texts = symbols.map(|cell| cell.map(|symbol| self.alphabet.text(symbol)));
            rows.push(texts.collect());
        }
        Stack {
            rows,
            cost: Cost(cost),
            is_proven_best: false,
        }
    }
}

/// The symbols of each word of a set, all read like inflected forms, unless one is too long.
fn split_words(
    texts: &[&str],
    options: Options,
    alphabet: &mut Alphabet,
) -> Result<Vec<Vec<Symbol>>, AlignError> {
    let tokenizer = options.spelling.inflected;
    let mut words = vec![Vec::new(); texts.len()];
    for (text, symbols) in texts.iter().zip(&mut words) {
        tokenizer.split(text, alphabet, symbols);
    }
    let length = words.iter().map(Vec::len).max().unwrap_or(0);
    let limit = options.max_length;
    if length > limit {
        return Err(AlignError::TooLong { length, limit });
    }
    Ok(words)
}

/// The words as the engine takes them.
fn as_inputs(words: &[Vec<Symbol>]) -> Vec<&[Symbol]> {
    words.iter().map(Vec::as_slice).collect()
}

/// A searcher for a machine whose first half of tapes reads the words of a set.
fn searcher_for_set(machine: Machine<Weight>, node_limit: usize) -> Searcher<Weight> {
    let input_tapes: Vec<usize> = (0..machine.tapes() / 2).collect();
    Searcher::new(machine, &input_tapes)
        .expect("the tapes exist, and every transition reads")
        .with_node_limit(node_limit)
}

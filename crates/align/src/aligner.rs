//! Joins the model with the filter, and sends each pair to the fastest engine that takes it.

use std::ops::ControlFlow;

use ntvit_core::{Machine, Scratch, Tropical};
use ntvit_text::Alphabet;

use crate::alignment::Alignment;
use crate::batch::Batch;
use crate::cost::Weight;
use crate::drawing::{self, Drawing};
use crate::edit_script::EditScript;
use crate::error::{AlignError, ModelError};
use crate::factored::Factored;
use crate::filter::Filter;
use crate::general::General;
use crate::k_best::{Alignments, Wanted};
use crate::kernel::{KernelScratch, Kernels, ShortWord};
use crate::label::STEP_TAPE;
use crate::model::EditModel;
use crate::options::Options;
use crate::sets::{SetSearch, Stack};

/// Enough to fill the lanes with pairs of like lengths, and few enough to stay in the cache.
const BATCH_SIZE: usize = 512;
/// In states and transitions.
const MAX_JOIN_SIZE: usize = 5_000_000;

/// Finds the cheapest alignment that a filter permits. Threads can share it.
///
/// Of several, it gives the one whose tape 5 comes first, with `K` < `S` < `D` < `I`.
#[derive(Clone, Debug)]
pub struct Aligner {
    general: General,
    kernels: Kernels,
    /// The model for sets, if it has the form that they need.
    unfiltered: Option<Factored>,
    alphabet: Alphabet,
    options: Options,
}

/// The working memory of one thread, for the aligner that made it.
#[derive(Clone, Debug)]
pub struct Workspace {
    batch: Batch,
    engine: Scratch<Weight>,
    kernels: KernelScratch,
}

impl Workspace {
    pub(crate) fn alphabet(&self) -> &Alphabet {
        &self.batch.alphabet
    }
}

impl Aligner {
    /// Compiles `filter` to a one-tape machine and joins `model` with it on tape 5.
    ///
    /// # Errors
    /// If a pattern of the filter cannot be used, the result is too large, or a cycle that reads
    /// nothing lowers the cost.
    pub fn new(model: &EditModel, filter: &Filter, options: Options) -> Result<Self, ModelError> {
        let machine = model
            .machine
            .join(STEP_TAPE, &filter.compile()?, MAX_JOIN_SIZE)?;
        let added = model.symbol_costs.as_ref();
        let factored = Factored::of(&machine, added);
        Ok(Self {
            kernels: Kernels::new(
                added.is_none().then_some(&machine),
                factored.as_ref(),
                options,
            ),
            general: General::new(machine, factored.filter(|_| added.is_some()), options)?,
            unfiltered: Factored::of(&model.machine, added),
            alphabet: model.alphabet.clone(),
            options,
        })
    }

    /// The settings that it was made with.
    pub fn options(&self) -> Options {
        self.options
    }

    /// The name of the kernel that sees each pair first, or `None` if the general engine does.
    pub fn kernel(&self) -> Option<&'static str> {
        self.kernels.name()
    }

    /// Working memory. Reuse it, and aligning stops allocating.
    pub fn workspace(&self) -> Workspace {
        Workspace {
            batch: Batch::new(self.alphabet.clone()),
            engine: Scratch::default(),
            kernels: KernelScratch::default(),
        }
    }

    /// Aligns one pair. For many, [`Self::align_each`] is faster.
    ///
    /// # Errors
    /// If no alignment is permitted, a word is too long, or the search or its cost outgrows a limit.
    pub fn align<'w>(
        &self,
        inflected: &str,
        lemma: &str,
        workspace: &'w mut Workspace,
    ) -> Result<Alignment<'w>, AlignError> {
        workspace.batch.clear();
        workspace.batch.push(inflected, lemma, &self.options);
        self.settle(workspace);
        workspace.batch.get(0, self.options.spelling)
    }

    /// The steps of [`Self::align`], sooner, or `None` if the model or a character needs more care.
    #[doc(hidden)]
    #[inline]
    pub fn align_short(&self, inflected: &ShortWord, lemma: &ShortWord) -> Option<EditScript> {
        self.kernels.short.as_ref()?.align(inflected, lemma)
    }

    /// The pair as symbols, with no steps yet.
    #[doc(hidden)]
    pub fn unaligned<'w>(
        &self,
        inflected: &str,
        lemma: &str,
        workspace: &'w mut Workspace,
    ) -> Result<Alignment<'w>, AlignError> {
        workspace.batch.only(inflected, lemma, &self.options)
    }

    /// Aligns ⟨inflected, lemma⟩ pairs, and calls `visit` with the index and result of each in turn.
    pub fn align_each<'p>(
        &self,
        pairs: impl IntoIterator<Item = (&'p str, &'p str)>,
        workspace: &mut Workspace,
        mut visit: impl FnMut(usize, Result<Alignment<'_>, AlignError>),
    ) {
        let mut pairs = pairs.into_iter();
        for first in (0..).step_by(BATCH_SIZE) {
            workspace.batch.clear();
            for (inflected, lemma) in pairs.by_ref().take(BATCH_SIZE) {
                workspace.batch.push(inflected, lemma, &self.options);
            }
            self.settle(workspace);
            for place in 0..workspace.batch.len() {
                visit(
                    first + place,
                    workspace.batch.get(place, self.options.spelling),
                );
            }
            if workspace.batch.len() < BATCH_SIZE {
                break;
            }
        }
    }

    /// The alignments of one pair, cheapest first and equal ones in tie order, found as they are
    /// asked for.
    ///
    /// # Errors
    /// As for [`Self::align`], except that a pair without an alignment gives an empty list.
    pub fn alignments<'a>(
        &'a self,
        inflected: &str,
        lemma: &str,
        wanted: Wanted,
        workspace: &'a mut Workspace,
    ) -> Result<Alignments<'a>, AlignError> {
        let unaligned = workspace.batch.only(inflected, lemma, &self.options)?;
        let ranking = self.general.rank(
            unaligned.pair,
            unaligned.alphabet,
            wanted,
            &mut workspace.engine,
        )?;
        Ok(Alignments::new(unaligned, ranking))
    }

    /// An SVG picture of the pair's trellis, with the alignment of [`Self::align`] as the best path.
    ///
    /// # Errors
    /// As for [`Self::align`], and [`AlignError::TooLargeToDraw`].
    pub fn draw(
        &self,
        inflected: &str,
        lemma: &str,
        workspace: &mut Workspace,
    ) -> Result<String, AlignError> {
        let best = self.align(inflected, lemma, workspace)?;
        let searcher = self.general.searcher(best.pair, best.alphabet)?;
        let trellis =
            searcher.trellis(&[best.inflected(), best.lemma()], &mut Scratch::default())?;
        if trellis.nodes().len() > drawing::MAX_NODES {
            return Err(AlignError::TooLargeToDraw(drawing::MAX_NODES));
        }
        Ok(Drawing::new(searcher.machine(), &trellis).svg(&best))
    }

    /// Aligns any number of words, all read like inflected forms, without the filter.
    ///
    /// An alignment costs the sum of its pairs of rows, in which the earlier word is the inflected
    /// form. The result is the cheapest if the search can prove that within its limit, and else a
    /// good one. In a tie, the first column that differs decides: the earliest word with a symbol
    /// in only one of them wins.
    ///
    /// # Errors
    /// As for [`Self::align`], and [`AlignError::OnlyForPairs`].
    #[doc(alias = "msa", alias = "multiple")]
    pub fn align_set(&self, words: &[&str]) -> Result<Stack, AlignError> {
        self.set(words)?.best()
    }

    /// Gives `visit` the alignments of a set that are `wanted`, in order, until it breaks.
    ///
    /// # Errors
    /// As for [`Self::align_set`], and over the limit if their order cannot be proved.
    pub fn visit_set(
        &self,
        words: &[&str],
        wanted: Wanted,
        visit: impl FnMut(Stack) -> ControlFlow<()>,
    ) -> Result<(), AlignError> {
        self.set(words)?.visit(wanted, visit)
    }

    /// The machine that aligns `words`, with costs in billionths, and the text of its symbols.
    ///
    /// For two words it has the five tapes of an [`EditModel`], and the filter. For any other
    /// number, a tape reads each word, and as many more write them with gaps. It names its symbols,
    /// and has only the states and transitions that the words reach.
    ///
    /// # Errors
    /// As for [`Self::align_set`].
    #[doc(hidden)]
    pub fn machine_for(
        &self,
        words: &[&str],
    ) -> Result<(Machine<Tropical<i64>>, Alphabet), AlignError> {
        let &[inflected, lemma] = words else {
            let set = self.set(words)?;
            return Ok((set.machine()?, set.alphabet));
        };
        let mut batch = Batch::new(self.alphabet.clone());
        let Alignment { pair, alphabet, .. } = batch.only(inflected, lemma, &self.options)?;
        Ok((self.general.reached(pair, alphabet)?, alphabet.clone()))
    }

    fn set<'a>(&'a self, words: &'a [&'a str]) -> Result<SetSearch<'a>, AlignError> {
        SetSearch::new(
            self.unfiltered.as_ref(),
            self.alphabet.clone(),
            self.options,
            words,
        )
    }

    fn settle(
        &self,
        Workspace {
            batch,
            engine,
            kernels,
        }: &mut Workspace,
    ) {
        self.kernels.align(batch, kernels);
        batch.settle_rest(|pair, alphabet, steps| {
            self.general.search(pair, alphabet, engine, steps)
        });
    }
}

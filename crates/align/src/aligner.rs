//! The aligner, which joins a model with a filter and sends each pair to the fastest engine that
//! takes it.
//!
//! A *pair* is an inflected form and its lemma, and a *set* is any number of words that are aligned
//! together. The *kernels* are fast searches for machines of particular shapes. Whatever they
//! decline goes to the *general engine*, which searches any machine. All of them give the same
//! alignment.
//!
//! *Tape 5* of a model holds an alignment's steps, such as `KKDIK`. The letters stand for keep
//! (`K`), substitute (`S`), delete (`D`) and insert (`I`). The *filter* says which strings of steps
//! are permitted. The *tie order* `K` < `S` < `D` < `I` decides between equally cheap alignments.

use std::ops::ControlFlow;

use ntvit_core::{Machine, Scratch, Tropical};
use ntvit_text::Alphabet;

use crate::alignment::Alignment;
use crate::batch::PairBatch;
use crate::cost::Weight;
use crate::drawing::{self, Drawing};
use crate::edit_script::EditScript;
use crate::error::{AlignError, ModelError};
use crate::factored::FactoredModel;
use crate::filter::Filter;
use crate::general::GeneralEngine;
use crate::k_best::{Alignments, Wanted};
use crate::kernel::{KernelScratch, Kernels, ShortWord};
use crate::label::STEP_TAPE;
use crate::model::EditModel;
use crate::sets::{SetSearch, Stack};
use crate::settings::Options;

/// How many pairs go through the engines together. The SIMD kernel searches eight pairs at once,
/// and a larger batch offers it more pairs of similar lengths. A smaller batch fits the processor's
/// cache better. The number is set by hand.
const BATCH_SIZE: usize = 512;

/// The most states and transitions that the model joined with the filter may have. It is set by
/// hand, so that a huge filter gives an error before it exhausts the memory.
const MAX_JOIN_SIZE: usize = 5_000_000;

/// Finds the cheapest alignment that a filter permits. Threads can share it.
///
/// Of several equally cheap ones, it gives the one whose tape 5 comes first, with
/// `K` < `S` < `D` < `I`.
#[derive(Clone, Debug)]
pub struct Aligner {
    general: GeneralEngine,
    kernels: Kernels,
    /// The model without the filter, which aligns sets. It is `None` if the model does not split
    /// into the two factors that `factored/mod.rs` describes.
    set_model: Option<FactoredModel>,
    /// The symbols that the model names. Each workspace starts with a copy.
    alphabet: Alphabet,
    options: Options,
}

/// The working memory of one thread, for the aligner that made it.
#[derive(Clone, Debug)]
pub struct Workspace {
    batch: PairBatch,
    general: Scratch<Weight>,
    kernels: KernelScratch,
}

impl Workspace {
    /// The text of every symbol that has been aligned in this workspace.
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
        let filter = filter.compile()?;
        let machine = model.machine.join(STEP_TAPE, &filter, MAX_JOIN_SIZE)?;
        let symbol_costs = model.symbol_costs.as_ref();
        let factored = FactoredModel::of(&machine, symbol_costs);

        // Some models, such as the one for sounds, keep costs outside their machine. An engine that
        // searched the machine alone would miss those costs.
        let kernels;
        let general;
        if symbol_costs.is_some() {
            kernels = Kernels::new(None, factored.as_ref(), options);
            general = GeneralEngine::new(machine, factored, options)?;
        } else {
            kernels = Kernels::new(Some(&machine), factored.as_ref(), options);
            general = GeneralEngine::new(machine, None, options)?;
        }
        Ok(Self {
            general,
            kernels,
            set_model: FactoredModel::of(&model.machine, symbol_costs),
            alphabet: model.alphabet.clone(),
            options,
        })
    }

    /// The options that it was made with.
    pub fn options(&self) -> Options {
        self.options
    }

    /// The name of the kernel that sees each pair first, or `None` if the general engine does.
    pub fn kernel(&self) -> Option<&'static str> {
        self.kernels.name()
    }

    /// New working memory. Reuse it, and aligning stops allocating.
    pub fn workspace(&self) -> Workspace {
        Workspace {
            batch: PairBatch::new(self.alphabet.clone()),
            general: Scratch::default(),
            kernels: KernelScratch::default(),
        }
    }

    /// Aligns one pair. For many, [`Self::align_each`] is faster.
    ///
    /// # Errors
    /// If no alignment is permitted, a word is too long, or the search or its cost outgrows a
    /// limit.
    pub fn align<'w>(
        &self,
        inflected: &str,
        lemma: &str,
        workspace: &'w mut Workspace,
    ) -> Result<Alignment<'w>, AlignError> {
        workspace.batch.clear();
        workspace.batch.push(inflected, lemma, &self.options);
        self.align_batch(workspace);
        workspace.batch.alignment(0, self.options.spelling)
    }

    /// The steps that [`Self::align`] would give, found faster and without a workspace.
    ///
    /// The result is `None` unless the model only keeps, deletes and inserts at fixed costs, as
    /// that of Kempe (2006) does, and both words are of plain Latin or Cyrillic letters.
    #[inline]
    pub fn align_short(&self, inflected: &ShortWord, lemma: &ShortWord) -> Option<EditScript> {
        let kernel = self.kernels.short.as_ref()?;
        kernel.align(inflected, lemma)
    }

    /// The pair cut into symbols, as an alignment to which [`Alignment::with_steps`] can add steps
    /// that are known already.
    ///
    /// # Errors
    /// If a word is too long.
    pub fn unaligned<'w>(
        &self,
        inflected: &str,
        lemma: &str,
        workspace: &'w mut Workspace,
    ) -> Result<Alignment<'w>, AlignError> {
        let batch = &mut workspace.batch;
        batch.replace_with(inflected, lemma, &self.options)
    }

    /// Aligns ⟨inflected, lemma⟩ pairs, and calls `visit` with the index and the result of each in
    /// turn.
    pub fn align_each<'p>(
        &self,
        pairs: impl IntoIterator<Item = (&'p str, &'p str)>,
        workspace: &mut Workspace,
        mut visit: impl FnMut(usize, Result<Alignment<'_>, AlignError>),
    ) {
        let mut pairs = pairs.into_iter();
        let mut pairs_done = 0;
        loop {
            workspace.batch.clear();
            for (inflected, lemma) in pairs.by_ref().take(BATCH_SIZE) {
                workspace.batch.push(inflected, lemma, &self.options);
            }
            self.align_batch(workspace);

            let batch = &workspace.batch;
            for number in 0..batch.len() {
                let result = batch.alignment(number, self.options.spelling);
                visit(pairs_done + number, result);
            }
            if batch.len() < BATCH_SIZE {
                return;
            }
            pairs_done += BATCH_SIZE;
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
        let batch = &mut workspace.batch;
        let scratch = &mut workspace.general;
        let words = batch.replace_with(inflected, lemma, &self.options)?;
        let ranking = self
            .general
            .rank(words.pair, words.alphabet, wanted, scratch)?;
        Ok(Alignments::new(words, ranking))
    }

    /// An SVG picture of the pair's trellis, which is the graph of all its alignments, with the
    /// alignment of [`Self::align`] as the best path.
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
        let trellis = searcher.trellis(&best.pair.words(), &mut Scratch::default())?;
        if trellis.nodes().len() > drawing::MAX_NODES {
            return Err(AlignError::TooLargeToDraw(drawing::MAX_NODES));
        }
        Ok(Drawing::new(searcher.machine(), &trellis).svg(&best))
    }

    /// Aligns any number of words, all read like inflected forms, without the filter.
    ///
    /// An alignment costs the sum of its pairs of rows, in which the earlier word is the inflected
    /// form. The result is the cheapest if the search can prove that within its limit, and else a
    /// good one. In a tie, the first column that differs decides. In that column, take the earliest
    /// word for which one alignment has a symbol and the other a gap. The alignment with the symbol
    /// wins.
    ///
    /// # Errors
    /// As for [`Self::align`], and [`AlignError::OnlyForPairs`].
    #[doc(alias = "msa", alias = "multiple")]
    pub fn align_set(&self, words: &[&str]) -> Result<Stack, AlignError> {
        self.set_search(words)?.best()
    }

    /// Gives `visit` the alignments of a set that are `wanted`, in order, until it breaks.
    ///
    /// # Errors
    /// As for [`Self::align_set`]. If the order of the alignments cannot be proved, the error says
    /// that the search is over its limit.
    pub fn visit_set(
        &self,
        words: &[&str],
        wanted: Wanted,
        visit: impl FnMut(Stack) -> ControlFlow<()>,
    ) -> Result<(), AlignError> {
        self.set_search(words)?.visit(wanted, visit)
    }

    /// The machine that aligns `words`, with costs in billionths (a cost of 1 is the weight 10⁹),
    /// and the text of its symbols.
    ///
    /// For two words it has the five tapes of an [`EditModel`], and the filter. For any other
    /// number, each word has one tape that reads it and one that writes it with gaps. The labels
    /// have the words' own symbols and no variables. The machine has only the states and
    /// transitions that the words reach.
    ///
    /// # Errors
    /// As for [`Self::align_set`].
    pub fn machine_for(
        &self,
        words: &[&str],
    ) -> Result<(Machine<Tropical<i64>>, Alphabet), AlignError> {
        if let &[inflected, lemma] = words {
            let mut batch = PairBatch::new(self.alphabet.clone());
            let words = batch.replace_with(inflected, lemma, &self.options)?;
            let machine = self.general.reached_machine(words.pair, words.alphabet)?;
            Ok((machine, batch.alphabet))
        } else {
            let search = self.set_search(words)?;
            let machine = search.machine()?;
            Ok((machine, search.alphabet))
        }
    }

    fn set_search<'a>(&'a self, words: &'a [&'a str]) -> Result<SetSearch<'a>, AlignError> {
        let model = self.set_model.as_ref().ok_or(AlignError::OnlyForPairs)?;
        SetSearch::new(model, self.alphabet.clone(), self.options, words)
    }

    /// Gives every pair in the workspace's batch its steps or its error.
    fn align_batch(&self, workspace: &mut Workspace) {
        let batch = &mut workspace.batch;
        self.kernels.align(batch, &mut workspace.kernels);
        let scratch = &mut workspace.general;
        // The general engine aligns the pairs that the kernels have declined.
        batch.settle_rest(|pair, alphabet, steps| {
            self.general.align(pair, alphabet, scratch, steps)
        });
    }
}

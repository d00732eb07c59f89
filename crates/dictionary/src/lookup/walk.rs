//! Follows the paths of the transducer that read a query, depth first and on either side.
//!
//! The *level* of a prefix is the set of paths that have read it, closed under arcs that read
//! nothing. `None` always means that the file is malformed.

use super::direction::Direction;
use super::output::{Output, OutputArena, StoredOutput, TagOutput};
use crate::file::Dictionary;
use crate::graph::LONG_SEARCH;
use crate::labels::EPSILON;
use crate::states::{State, States};

/// Up to this many arcs, reading each is quicker than a binary search.
const FEW_ARCS: usize = 4;

/// What a query is.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Given {
    /// The side that the arcs are sorted for.
    Form,
    /// With whatever tags.
    Lemma,
    LemmaAndTags,
}

impl From<Direction> for Given {
    fn from(direction: Direction) -> Self {
        if direction == Direction::Lemmatise {
            Self::Form
        } else {
            Self::Lemma
        }
    }
}

/// A path that is complete, or can read on.
#[derive(Clone, Copy, Debug)]
pub(super) struct Path<Text = Output> {
    pub(super) text: Text,
    address: u32,
    /// The state's first arc that reads something, doubled, plus one if the state is final.
    first_arc_and_final: u32,
}

impl<Text> Path<Text> {
    /// The same path with its text in another form.
    #[inline(always)]
    pub(super) fn with_text<New>(&self, text: New) -> Path<New> {
        Path {
            text,
            address: self.address,
            first_arc_and_final: self.first_arc_and_final,
        }
    }

    pub(super) fn is_final(&self) -> bool {
        self.first_arc_and_final & 1 == 1
    }

    fn first_arc(&self) -> usize {
        self.first_arc_and_final as usize / 2
    }
}

/// An arc still to follow, after which `read` tokens are read.
#[derive(Clone, Copy, Debug)]
struct Visit {
    text: Output,
    address: u32,
    read: u32,
}

#[derive(Debug)]
pub(super) struct Walk<'d> {
    pub(super) dictionary: &'d Dictionary,
    pub(super) given: Given,
    pub(super) tag_output: TagOutput,
    states: States<'d>,
    /// Tags come last among the tokens, and those from this one on are not part of a query.
    first_skipped_tag: u32,
    pub(super) outputs: OutputArena<'d>,
    /// By the length of the prefix.
    pub(super) levels: Vec<Vec<Path>>,
    pending: Vec<Visit>,
}

impl<'d> Walk<'d> {
    pub(super) fn new(dictionary: &'d Dictionary, given: Given, tag_output: TagOutput) -> Self {
        let spelling = dictionary.spelling();
        let output = if given == Given::Form {
            spelling.lemma
        } else {
            spelling.inflected
        };
        let skips_tags = given == Given::Lemma;
        let first_skipped_tag = dictionary
            .tokens()
            .partition_point(|t| !(skips_tags && t.is_tag));
        Self {
            dictionary,
            given,
            tag_output,
            first_skipped_tag: first_skipped_tag as u32,
            states: dictionary.stored_states(),
            outputs: OutputArena::new(
                dictionary.tokens(),
                output.segmentation.separator(),
                tag_output,
            ),
            levels: Vec::new(),
            pending: Vec::new(),
        }
    }

    /// Fills the level of the empty prefix.
    pub(super) fn start(&mut self) -> Option<usize> {
        self.enter(
            &[],
            [(StoredOutput::default(), EPSILON, self.states.start())].into_iter(),
        )
    }

    /// Fills the level of `prefix` from the arcs that read its last token. Each is given as the
    /// output before it, the token that it writes and its target.
    pub(super) fn enter(
        &mut self,
        prefix: &[u32],
        arcs: impl Iterator<Item = (StoredOutput, u32, usize)>,
    ) -> Option<usize> {
        self.levels[prefix.len()].clear();
        for (text, output, target) in arcs {
            self.offer(&self.outputs.restore(text), output, target, prefix.len());
        }
        self.follow_pending(prefix)
    }

    /// Fills the levels after the one at `read`, and returns how many arcs that took.
    pub(super) fn extend_levels(&mut self, query: &[u32], read: usize) -> Option<usize> {
        self.levels[read + 1..=query.len()]
            .iter_mut()
            .for_each(Vec::clear);
        for at in 0..self.levels[read].len() {
            let path = self.levels[read][at];
            self.offer_matching(&self.states.get(path.address as usize)?, &path, query, read)?;
        }
        self.follow_pending(query)
    }

    /// Calls `visit` with the input, output and target of the arcs by which `path` can read on.
    pub(super) fn for_each_arc(
        &self,
        path: &Path<StoredOutput>,
        mut visit: impl FnMut(u32, u32, usize),
    ) -> Option<()> {
        let state = self.states.get(path.address as usize)?;
        let side = usize::from(self.given != Given::Form);
        for arc in path.first_arc()..state.arcs {
            let label = state.label(arc)?;
            if !self.reads_nothing(label[side]) {
                visit(label[side], label[1 - side], state.target(arc)?);
            }
        }
        Some(())
    }

    #[inline(always)]
    fn reads_nothing(&self, token: u32) -> bool {
        token >= self.first_skipped_tag || token == EPSILON
    }

    #[inline(always)]
    fn follow_pending(&mut self, query: &[u32]) -> Option<usize> {
        let mut steps = 0;
        while let Some(Visit {
            text,
            address,
            read,
        }) = self.pending.pop()
        {
            steps += 1;
            if steps == LONG_SEARCH && !self.dictionary.is_sound() {
                return None;
            }
            let (state, read) = (self.states.get(address as usize)?, read as usize);
            let mut first = 0;
            if self.given == Given::Form {
                while first < state.arcs
                    && let [EPSILON, output] = state.label(first)?
                {
                    self.offer(&text, output, state.target(first)?, read);
                    first += 1;
                }
            } else {
                first = self.offer_by_lemma(&state, &text, query, read)?;
            }
            if first < state.arcs || state.is_final {
                let first_arc_and_final = 2 * first as u32 + u32::from(state.is_final);
                let path = Path {
                    text,
                    address,
                    first_arc_and_final,
                };
                self.levels[read].push(path);
                if self.given == Given::Form {
                    self.offer_matching(&state, &path, query, read)?;
                }
            }
        }
        Some(steps)
    }

    /// Offers the arcs that read the next token.
    #[inline(always)]
    fn offer_matching(
        &mut self,
        state: &State<'_>,
        path: &Path,
        query: &[u32],
        read: usize,
    ) -> Option<()> {
        let Some(&wanted) = query.get(read) else {
            return Some(());
        };
        let mut first = path.first_arc();
        if self.given != Given::Form {
            for arc in first..state.arcs {
                let [output, token] = state.label(arc)?;
                if token == wanted {
                    self.offer(&path.text, output, state.target(arc)?, read + 1);
                }
            }
            return Some(());
        }
        let mut count = state.arcs - first;
        while count > FEW_ARCS {
            let half = count / 2;
            let is_before = state.label(first + half)?[0] < wanted;
            first = std::hint::select_unpredictable(is_before, first + half, first);
            count -= half;
        }
        for arc in first..state.arcs {
            let [token, output] = state.label(arc)?;
            if token == wanted {
                self.offer(&path.text, output, state.target(arc)?, read + 1);
            } else if token > wanted {
                break;
            }
        }
        Some(())
    }

    /// Offers the arcs that read nothing or the next token, and returns the first that reads any.
    #[inline(always)]
    fn offer_by_lemma(
        &mut self,
        state: &State<'_>,
        text: &Output,
        query: &[u32],
        read: usize,
    ) -> Option<usize> {
        let (wanted, mut first) = (query.get(read).copied().unwrap_or(EPSILON), state.arcs);
        for arc in 0..state.arcs {
            let [output, token] = state.label(arc)?;
            let reads = !self.reads_nothing(token);
            first = if reads { first.min(arc) } else { first };
            if !reads || token == wanted {
                let is_written =
                    self.tag_output == TagOutput::Marked && token >= self.first_skipped_tag;
                let output = if is_written { token } else { output };
                self.offer(text, output, state.target(arc)?, read + usize::from(reads));
            }
        }
        Some(first)
    }

    #[inline(always)]
    fn offer(&mut self, text: &Output, output: u32, address: usize, read: usize) {
        let visit = Visit {
            text: *text,
            address: address as u32,
            read: read as u32,
        };
        let visit = self.pending.push_mut(visit);
        self.outputs.append(&mut visit.text, output);
    }
}

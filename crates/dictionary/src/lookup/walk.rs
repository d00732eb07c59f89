//! Follows the paths of the transducer that read a query, depth first and on either side.
//!
//! A *token* is a symbol of the dictionary, such as a letter or a tag, and is known by its place
//! among the sorted tokens. A *query* here is a word as such places. An arc *reads* its token on
//! the given side, and *writes* the other. The transducer is not deterministic: after `sw`, one
//! path may read `u` and write nothing, while another reads nothing and writes `i`. So the walk
//! keeps a *level* for each prefix of the query: all the paths that have read just that prefix,
//! including those that went on by arcs that read nothing. A level's *depth* is the length of its
//! prefix.
//!
//! The callers keep levels from word to word, so the walk can start from any level that is filled.
//!
//! This is the innermost loop of a lookup. Its functions are inlined into one another, and give
//! `None` if the file turns out to be malformed.

use ntvit_text::Side;

use super::Direction;
use super::output::{Output, OutputArena, StoredOutput, TagOutput};
use crate::file::Dictionary;
use crate::graph::LONG_SEARCH;
use crate::labels::EPSILON;
use crate::states::{State, States};

/// A binary search of a state's arcs stops when so few are left, and they are read one by one.
const FEW_ARCS: usize = 4;

/// What a query consists of.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Given {
    /// It is an inflected form. Arcs are sorted by this side, so they can be searched.
    Form,
    /// It is a lemma alone, which matches with any tags. An arc with a tag reads nothing.
    Lemma,
    /// It is a lemma followed by all its tags.
    LemmaAndTags,
}

impl Given {
    /// The side of a label that is read.
    fn side(self) -> Side {
        match self {
            Self::Form => Side::Form,
            Self::Lemma | Self::LemmaAndTags => Side::Lemma,
        }
    }
}

impl From<Direction> for Given {
    fn from(direction: Direction) -> Self {
        match direction {
            Direction::Lemmatise => Self::Form,
            Direction::Generate => Self::Lemma,
        }
    }
}

/// A path of a level. It ends in a state that is final, or that has an arc which reads something.
#[derive(Clone, Copy, Debug)]
pub(super) struct LivePath<Text = Output> {
    /// What it has written.
    pub(super) output: Text,
    /// The address of the state in which it ends, as `states/mod.rs` defines it.
    address: u32,
    /// This is twice the number of the state's first arc that reads something, plus one if the
    /// state is final. The two share a field so that a path fits one cache line.
    first_arc_and_final: u32,
}

impl<Text> LivePath<Text> {
    #[inline(always)]
    fn new(output: Text, address: u32, first_reading_arc: usize, is_final: bool) -> Self {
        Self {
            output,
            address,
            first_arc_and_final: 2 * first_reading_arc as u32 + u32::from(is_final),
        }
    }

    /// Makes the same path with its output in another form.
    #[inline(always)]
    pub(super) fn with_output<New>(&self, output: New) -> LivePath<New> {
        LivePath {
            output,
            address: self.address,
            first_arc_and_final: self.first_arc_and_final,
        }
    }

    pub(super) fn is_final(&self) -> bool {
        self.first_arc_and_final & 1 == 1
    }

    fn first_reading_arc(&self) -> usize {
        self.first_arc_and_final as usize / 2
    }
}

/// An arc that reads something, as it looks from the given side.
#[derive(Clone, Copy, Debug)]
pub(super) struct ReadingArc {
    pub(super) read_token: u32,
    written_token: u32,
    target: u32,
}

/// A path that has just taken an arc, and whose new state has yet to be looked at.
#[derive(Clone, Copy, Debug)]
struct Arrival {
    output: Output,
    address: u32,
    /// How many tokens of the query it has read.
    depth: u32,
}

/// The working memory of searches on one side of a transducer.
#[derive(Debug)]
pub(super) struct Walk<'d> {
    pub(super) dictionary: &'d Dictionary,
    pub(super) given: Given,
    pub(super) tag_output: TagOutput,
    states: States<'d>,
    /// The tokens from this place on count as reading nothing. For [`Given::Lemma`] they are the
    /// tags, which sort last, and otherwise there are none.
    first_skipped_tag: u32,
    pub(super) outputs: OutputArena<'d>,
    /// The level at each depth. The caller makes room for the whole query.
    pub(super) levels: Vec<Vec<LivePath>>,
    /// The stack of the depth-first search.
    arrivals: Vec<Arrival>,
}

impl<'d> Walk<'d> {
    pub(super) fn new(dictionary: &'d Dictionary, given: Given, tag_output: TagOutput) -> Self {
        let tokens = dictionary.tokens();
        let first_skipped_tag = match given {
            Given::Lemma => tokens.partition_point(|token| !token.is_tag),
            Given::Form | Given::LemmaAndTags => tokens.len(),
        };
        let written_separator = dictionary.spelling().separators()[given.side().other()];
        Self {
            dictionary,
            given,
            tag_output,
            states: dictionary.stored_states(),
            first_skipped_tag: first_skipped_tag as u32,
            outputs: OutputArena::new(tokens, written_separator, tag_output),
            levels: Vec::new(),
            arrivals: Vec::new(),
        }
    }

    /// Fills the level of the empty prefix.
    pub(super) fn fill_first_level(&mut self) -> Option<()> {
        let into_start_state = ReadingArc {
            read_token: EPSILON,
            written_token: EPSILON,
            target: self.states.start() as u32,
        };
        self.fill_level_from_arcs(&[], [(StoredOutput::empty(), into_start_state)])
    }

    /// Fills the level of `prefix` from all the arcs that read its last token. Each comes with the
    /// output of the path that takes it.
    pub(super) fn fill_level_from_arcs(
        &mut self,
        prefix: &[u32],
        arcs: impl IntoIterator<Item = (StoredOutput, ReadingArc)>,
    ) -> Option<()> {
        let depth = prefix.len();
        self.levels[depth].clear();
        for (stored_output, arc) in arcs {
            let output = self.outputs.restore(stored_output);
            self.take_arc(&output, arc.written_token, arc.target as usize, depth);
        }
        self.follow_arrivals(prefix)?;
        Some(())
    }

    /// Goes on from the level at `depth`, which is filled, and fills all later levels of `query`.
    /// It returns how many arcs it took.
    pub(super) fn fill_levels_after(&mut self, depth: usize, query: &[u32]) -> Option<usize> {
        for level in &mut self.levels[depth + 1..=query.len()] {
            level.clear();
        }
        for index in 0..self.levels[depth].len() {
            let path = self.levels[depth][index];
            let state = self.states.get(path.address as usize)?;
            self.read_next_token(&state, &path, query, depth)?;
        }
        self.follow_arrivals(query)
    }

    /// Calls `visit` with each arc by which `path` can read on.
    pub(super) fn for_each_reading_arc(
        &self,
        path: &LivePath<StoredOutput>,
        mut visit: impl FnMut(ReadingArc),
    ) -> Option<()> {
        let state = self.states.get(path.address as usize)?;
        let side = self.given.side();
        for arc in path.first_reading_arc()..state.arc_count {
            let label = state.label(arc)?;
            if !self.reads_nothing(label[side]) {
                visit(ReadingArc {
                    read_token: label[side],
                    written_token: label[side.other()],
                    target: state.target(arc)? as u32,
                });
            }
        }
        Some(())
    }

    #[inline(always)]
    fn reads_nothing(&self, token: u32) -> bool {
        token >= self.first_skipped_tag || token == EPSILON
    }

    /// Runs the search until its stack is empty, and returns how many arrivals it looked at.
    #[inline(always)]
    fn follow_arrivals(&mut self, query: &[u32]) -> Option<usize> {
        let mut steps = 0;
        while let Some(Arrival {
            output,
            address,
            depth,
        }) = self.arrivals.pop()
        {
            steps += 1;
            // So long a search may be lost in a malformed file, so the file is checked.
            if steps == LONG_SEARCH && !self.dictionary.is_sound() {
                return None;
            }
            let state = self.states.get(address as usize)?;
            let depth = depth as usize;
            let first_reading_arc = if self.given == Given::Form {
                self.take_insertions(&state, &output, depth)?
            } else {
                self.take_arcs_by_lemma(&state, &output, query, depth)?
            };

            // A path that can neither end nor read here is of no use to a later word.
            if first_reading_arc < state.arc_count || state.is_final {
                let path = LivePath::new(output, address, first_reading_arc, state.is_final);
                self.levels[depth].push(path);
                if self.given == Given::Form {
                    self.read_next_token(&state, &path, query, depth)?;
                }
            }
        }
        Some(steps)
    }

    /// Takes the arcs of `state` that read nothing of a form, and returns the number of the first
    /// other arc. The arcs that read nothing come first, since ε sorts first.
    #[inline(always)]
    fn take_insertions(
        &mut self,
        state: &State<'_>,
        output: &Output,
        depth: usize,
    ) -> Option<usize> {
        let mut arc = 0;
        while arc < state.arc_count
            && let [EPSILON, lemma_token] = state.label(arc)?
        {
            self.take_arc(output, lemma_token, state.target(arc)?, depth);
            arc += 1;
        }
        Some(arc)
    }

    /// Takes the arcs of `state` that read nothing of a lemma, or that read its next token. Arcs
    /// are not sorted by this side, so one pass over all of them does both. It returns the number
    /// of the first arc that reads any token.
    #[inline(always)]
    fn take_arcs_by_lemma(
        &mut self,
        state: &State<'_>,
        output: &Output,
        query: &[u32],
        depth: usize,
    ) -> Option<usize> {
        // Past the end of the query, this makes only the arcs that read nothing match.
        let next_token = query.get(depth).copied().unwrap_or(EPSILON);
        let mut first_reading_arc = state.arc_count;
        for arc in 0..state.arc_count {
            let [form_token, lemma_token] = state.label(arc)?;
            let reads = !self.reads_nothing(lemma_token);
            if reads {
                first_reading_arc = first_reading_arc.min(arc);
            }
            if !reads || lemma_token == next_token {
                // The arc of a tag has ε for the form, so it can write the tag instead of that ε.
                let writes_tag =
                    self.tag_output == TagOutput::Marked && lemma_token >= self.first_skipped_tag;
                let written_token = if writes_tag { lemma_token } else { form_token };
                // Adding the flag spares a branch that would be hard to predict.
                let new_depth = depth + usize::from(reads);
                self.take_arc(output, written_token, state.target(arc)?, new_depth);
            }
        }
        Some(first_reading_arc)
    }

    /// Takes each arc by which `path`, which ends in `state`, reads the query's token at `depth`.
    #[inline(always)]
    fn read_next_token(
        &mut self,
        state: &State<'_>,
        path: &LivePath,
        query: &[u32],
        depth: usize,
    ) -> Option<()> {
        let Some(&next_token) = query.get(depth) else {
            return Some(());
        };
        if self.given == Given::Form {
            let first_arc = skip_smaller_form_tokens(state, path.first_reading_arc(), next_token)?;
            for arc in first_arc..state.arc_count {
                let [form_token, lemma_token] = state.label(arc)?;
                if form_token == next_token {
                    self.take_arc(&path.output, lemma_token, state.target(arc)?, depth + 1);
                } else if form_token > next_token {
                    break;
                }
            }
        } else {
            for arc in path.first_reading_arc()..state.arc_count {
                let [form_token, lemma_token] = state.label(arc)?;
                if lemma_token == next_token {
                    self.take_arc(&path.output, form_token, state.target(arc)?, depth + 1);
                }
            }
        }
        Some(())
    }

    /// Pushes the path that has written `output`, then writes a token and arrives at `target`.
    #[inline(always)]
    fn take_arc(&mut self, output: &Output, written_token: u32, target: usize, depth: usize) {
        // The token is appended after the push, so that the output is copied only once.
        let arrival = self.arrivals.push_mut(Arrival {
            output: *output,
            address: target as u32,
            depth: depth as u32,
        });
        self.outputs.append(&mut arrival.output, written_token);
    }
}

/// Searches the arcs of `state` from `first_arc` on, and returns one that stands at most
/// [`FEW_ARCS`] before the first whose form token is `token` or larger.
#[inline(always)]
fn skip_smaller_form_tokens(state: &State<'_>, mut first_arc: usize, token: u32) -> Option<usize> {
    let mut remaining = state.arc_count - first_arc;
    while remaining > FEW_ARCS {
        let half = remaining / 2;
        let middle_arc = first_arc + half;
        let is_smaller = state.label(middle_arc)?[Side::Form] < token;
        // Either half is as likely as the other, so a branch would be mispredicted half the time.
        first_arc = std::hint::select_unpredictable(is_smaller, middle_arc, first_arc);
        remaining -= half;
    }
    Some(first_arc)
}

//! A dictionary's entries as text: listing them, and finding the path of one.

use super::error::DictionaryError;
use super::file::Dictionary;
use super::graph::LONG_SEARCH;
use super::labels::{EPSILON, Token, respell, write_line};

/// One pair of a dictionary, spelled as the dictionary holds it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub struct Entry<'a> {
    /// The inflected form.
    pub inflected: &'a str,
    /// The lemma, without tags.
    pub lemma: &'a str,
    /// Such as `+N+PL`, or empty.
    pub tags: &'a str,
}

impl<'a> Entry<'a> {
    /// An entry to ask a dictionary about.
    pub fn new(inflected: &'a str, lemma: &'a str, tags: &'a str) -> Self {
        Self {
            inflected,
            lemma,
            tags,
        }
    }

    /// From the form, the lemma and the tags with tabs between them.
    pub(crate) fn of_line(line: &'a str) -> Self {
        let mut cells = line.splitn(3, '\t');
        let [inflected, lemma, tags] = [(); 3].map(|()| cells.next().unwrap_or(""));
        Self {
            inflected,
            lemma,
            tags,
        }
    }
}

/// A state that has been reached, with what is left of the form, the lemma and the tags.
struct Visit<'a> {
    address: usize,
    rest: [&'a str; 3],
    paths_before: u64,
}

impl Dictionary {
    /// Checks the transducer, and calls `visit` with each entry, in the order of their paths.
    ///
    /// # Errors
    /// If the transducer is damaged.
    #[doc(hidden)]
    pub fn for_each_entry(&self, mut visit: impl FnMut(Entry<'_>)) -> Result<(), DictionaryError> {
        let (graph, mut line) = (self.graph()?, String::new());
        graph.for_each_path(|path| {
            line.clear();
            write_line(self.tokens(), path, self.spelling(), &mut line);
            visit(Entry::of_line(&line));
        });
        Ok(())
    }

    /// The place of the entry's path among all paths, which is a minimal perfect hash (Lucchesi
    /// and Kowaltowski, 1993). `path_counts` has the number of paths from each address.
    pub(super) fn path_number(
        &self,
        entry: Entry<'_>,
        path_counts: &[u32],
    ) -> Result<Option<u64>, DictionaryError> {
        let spelling = self.spelling();
        let inflected = respell(entry.inflected, spelling.inflected);
        let lemma = respell(entry.lemma, spelling.lemma);
        let tags = spelling.lemma.normalization.apply(entry.tags);
        self.find_path([&inflected, &lemma, &tags], path_counts)
            .ok_or(DictionaryError::Damaged)
    }

    /// `None` means that the file is malformed.
    fn find_path(&self, rest: [&str; 3], path_counts: &[u32]) -> Option<Option<u64>> {
        let (states, spelling) = (self.stored_states(), self.spelling());
        let separators = spelling.separators();
        let mut pending = vec![Visit {
            address: states.start(),
            rest,
            paths_before: 0,
        }];
        let mut steps = 0;
        while let Some(Visit {
            address,
            rest,
            mut paths_before,
        }) = pending.pop()
        {
            steps += 1;
            if steps == LONG_SEARCH && !self.is_sound() {
                return None;
            }
            let state = states.get(address)?;
            if state.is_final && rest.iter().all(|text| text.is_empty()) {
                return Some(Some(paths_before));
            }
            paths_before += u64::from(state.is_final);
            for arc in 0..state.arcs {
                let (label, address) = (state.label(arc)?, state.target(arc)?);
                let read = |mut rest: [_; 3], side: usize| {
                    let Token { is_tag, text } = &self.tokens()[label[side] as usize];
                    if label[side] != EPSILON {
                        let own: &mut &str = &mut rest[side + usize::from(*is_tag)];
                        let separator = if *is_tag { "" } else { separators[side] };
                        *own = own.strip_prefix(separator)?.strip_prefix(text.as_str())?;
                    }
                    Some(rest)
                };
                if let Some(rest) = read(rest, 0).and_then(|rest| read(rest, 1)) {
                    pending.push(Visit {
                        address,
                        rest,
                        paths_before,
                    });
                }
                paths_before += path_counts
                    .get(address)
                    .map_or(0, |&count| u64::from(count));
            }
        }
        Some(None)
    }
}

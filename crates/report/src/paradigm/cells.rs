//! Numbers the sets of tags. The order of the tags does not make another cell.

use ntvit_text::intern::Interner;

#[derive(Debug, Default)]
pub(crate) struct Cells {
    /// The tags in alphabetical order.
    keys: Interner,
    /// As they were first written, such as `V+PST`.
    names: Vec<String>,
}

impl Cells {
    /// `tags` are written as they follow a lemma: `+V+PST`.
    pub(crate) fn intern(&mut self, tags: &str) -> u32 {
        self.keys.find(tags).unwrap_or_else(|| {
            let mut sorted = Vec::from_iter(tags.split('+'));
            sorted.sort_unstable();
            let cell = self.keys.intern(&sorted.join("+"));
            if cell as usize == self.names.len() {
                self.names.push(tags.trim_start_matches('+').to_owned());
            }
            cell
        })
    }

    pub(crate) fn len(&self) -> usize {
        self.names.len()
    }

    /// Empty for the cell without tags.
    pub(crate) fn name(&self, cell: u32) -> &str {
        &self.names[cell as usize]
    }

    /// It is mostly the word class.
    pub(crate) fn first_tag(&self, cell: u32) -> &str {
        self.name(cell).split('+').next().unwrap_or("")
    }

    pub(crate) fn tags(&self, cell: u32) -> Vec<String> {
        self.name(cell)
            .split_terminator('+')
            .map(str::to_owned)
            .collect()
    }
}

//! Millions of short strings, each kept once and numbered in the order they came.

use crate::intern_table::InternTable;

#[derive(Debug, Default)]
pub(crate) struct Interner {
    text: String,
    ends: Vec<usize>,
    numbers: InternTable,
}

impl Interner {
    pub(crate) fn len(&self) -> usize {
        self.ends.len()
    }

    #[inline]
    pub(crate) fn get(&self, number: u32) -> &str {
        let number = number as usize;
        &self.text[if number == 0 {
            0
        } else {
            self.ends[number - 1]
        }..self.ends[number]]
    }

    pub(crate) fn find(&self, text: &str) -> Option<u32> {
        self.numbers.find(text, |number| self.get(number)).ok()
    }

    pub(crate) fn intern(&mut self, text: &str) -> u32 {
        self.numbers
            .find(text, |number| self.get(number))
            .unwrap_or_else(|vacancy| {
                self.text.push_str(text);
                self.ends.push(self.text.len());
                self.numbers.add(vacancy)
            })
    }
}

//! A *block* of many words side by side in memory, and the order in which to look them up.
//!
//! A word's *place* is its index in the block. An [`Order`] lists all places, with those of equal
//! words together in a [`Group`], so that each distinct word is looked up once.

/// Words in the order in which they were given, with their repeats.
#[derive(Default)]
pub(super) struct WordBlock {
    text: String,
    /// Where each word ends in `text`.
    ends: Vec<usize>,
}

/// The places of a block's words, in the order of lookup. A run of keys with the same word part
/// (see [`SortKey`]) is a group.
pub(super) struct Order(Vec<SortKey>);

/// The places of one word.
pub(super) struct Group<'o>(&'o [SortKey]);

impl WordBlock {
    /// Sorting this many words takes about a tenth of a second. Their places must fit a
    /// [`SortKey`].
    const MAX_WORDS: usize = 1 << 20;
    /// This bounds the memory of a block of very long words.
    const MAX_BYTES: usize = 32 << 20;

    pub(super) fn push(&mut self, word: &str) {
        self.text.push_str(word);
        self.ends.push(self.text.len());
    }

    pub(super) fn len(&self) -> usize {
        self.ends.len()
    }

    pub(super) fn is_full(&self) -> bool {
        self.len() == Self::MAX_WORDS || self.text.len() >= Self::MAX_BYTES
    }

    #[inline]
    pub(super) fn get(&self, place: usize) -> &str {
        let start = if place == 0 { 0 } else { self.ends[place - 1] };
        &self.text[start..self.ends[place]]
    }

    /// The words as they come, each in a group of its own.
    pub(super) fn unsorted(&self) -> Order {
        let keys = (0..self.len()).map(|place| SortKey::new(place as u128, place));
        Order(keys.collect())
    }

    /// An order in which words that start alike are neighbours.
    pub(super) fn sorted(&self) -> Order {
        let mut keys: Vec<SortKey> = (0..self.len())
            .map(|place| SortKey::of_word(self.get(place), place))
            .collect();
        keys.sort_unstable();

        // Different words may have the same first letters. So those letters are now replaced by a
        // number for each distinct word.
        let mut distinct_words = 0;
        for run in keys.chunk_by_mut(|a, b| a.word_part() == b.word_part()) {
            if run[0].has_whole_word() {
                number_group(run, &mut distinct_words);
                continue;
            }
            run.sort_unstable_by_key(|key| self.get(key.place()));
            for group in run.chunk_by_mut(|a, b| self.get(a.place()) == self.get(b.place())) {
                number_group(group, &mut distinct_words);
            }
        }
        Order(keys)
    }
}

/// Counts one more distinct word, and makes the count the word part of all its keys.
fn number_group(keys: &mut [SortKey], distinct_words: &mut u128) {
    *distinct_words += 1;
    for key in keys {
        *key = SortKey::new(*distinct_words, key.place());
    }
}

impl Order {
    pub(super) fn groups(&self) -> impl Iterator<Item = Group<'_>> {
        self.0
            .chunk_by(|a, b| a.word_part() == b.word_part())
            .map(Group)
    }
}

impl Group<'_> {
    pub(super) fn first(&self) -> usize {
        self.0[0].place()
    }

    pub(super) fn places(&self) -> impl Iterator<Item = usize> {
        self.0.iter().map(|key| key.place())
    }
}

/// One number whose high bits, the *word part*, stand for a word. Its low bits are the word's
/// place.
///
/// The word part starts as the word's first letters, so that sorting seldom has to read the word.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct SortKey(u128);

impl SortKey {
    /// Of the sixteen bytes, the place takes three and the word's length one.
    const LETTER_BYTES: usize = 12;
    const PLACE_BITS: u32 = 24;

    fn new(word_part: u128, place: usize) -> Self {
        Self(word_part << Self::PLACE_BITS | place as u128)
    }

    /// The word part is the word's first letters, and then a byte for its length. That byte is 0
    /// unless the key holds the whole word.
    fn of_word(word: &str, place: usize) -> Self {
        // The first byte of a multi-byte letter is left out, since it is much the same throughout
        // an alphabet. So twelve Cyrillic letters fit as well as twelve Latin ones.
        const FIRST_OF_SEVERAL_BYTES: u8 = 0xC0;
        let telling_bytes = word.bytes().filter(|&byte| byte < FIRST_OF_SEVERAL_BYTES);
        let mut letters = 0_u128;
        let mut count = 0;
        for byte in telling_bytes.take(Self::LETTER_BYTES) {
            letters = letters << 8 | u128::from(byte);
            count += 1;
        }
        let padded_letters = letters << (8 * (Self::LETTER_BYTES - count));
        let length = if count == word.len() { count } else { 0 };
        Self::new(padded_letters << 8 | length as u128, place)
    }

    fn word_part(self) -> u128 {
        self.0 >> Self::PLACE_BITS
    }

    /// Whether a key from [`Self::of_word`] holds every byte of its word.
    fn has_whole_word(self) -> bool {
        let length = self.word_part() as u8;
        length != 0
    }

    fn place(self) -> usize {
        self.0 as usize & ((1 << Self::PLACE_BITS) - 1)
    }
}

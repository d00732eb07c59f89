//! Many words side by side in memory, and the order in which to look them up.

#[derive(Default)]
pub(super) struct WordBlock {
    text: String,
    ends: Vec<usize>,
}

/// The places of a block's words, with equal words together.
pub(super) struct Order(Vec<Key>);

/// The places of one word.
pub(super) struct Group<'o>(&'o [Key]);

/// A word's first letters, so that sorting seldom has to read the word, and then its place.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Key(u128);

impl WordBlock {
    /// Sorting so many takes about a tenth of a second. Their places must fit a key.
    const MAX_WORDS: usize = 1 << 20;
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
        &self.text[place.checked_sub(1).map_or(0, |before| self.ends[before])..self.ends[place]]
    }

    /// Each word as it comes, in a group of its own.
    pub(super) fn unsorted(&self) -> Order {
        Order(
            (0..self.len())
                .map(|place| Key::new(place as u128, place))
                .collect(),
        )
    }

    /// Words that start alike are neighbours.
    pub(super) fn sorted(&self) -> Order {
        let key = |place| Key::of_word(self.get(place), place);
        let mut keys = Vec::from_iter((0..self.len()).map(key));
        keys.sort_unstable();
        // The letters give way to a number for each distinct word.
        let mut number = 0;
        let mut renumber = |group: &mut [Key]| {
            number += 1;
            group
                .iter_mut()
                .for_each(|key| *key = Key::new(number, key.place()));
        };
        let word = |key: &Key| self.get(key.place());
        for run in keys.chunk_by_mut(|a, b| a.word() == b.word()) {
            if run[0].has_whole_word() {
                renumber(run);
            } else {
                run.sort_unstable_by_key(word);
                run.chunk_by_mut(|a, b| word(a) == word(b))
                    .for_each(&mut renumber);
            }
        }
        Order(keys)
    }
}

impl Order {
    pub(super) fn groups(&self) -> impl Iterator<Item = Group<'_>> {
        self.0.chunk_by(|a, b| a.word() == b.word()).map(Group)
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

impl Key {
    const LETTER_BYTES: usize = 12;
    const PLACE_BITS: u32 = 24;

    fn new(word: u128, place: usize) -> Self {
        Self(word << Self::PLACE_BITS | place as u128)
    }

    /// The letters are followed by the word's length if they are all of it, and else by 0.
    fn of_word(word: &str, place: usize) -> Self {
        // The first of a letter's several bytes is left out, since an alphabet has few.
        let letters = word
            .bytes()
            .filter(|&byte| byte < 0xC0)
            .take(Self::LETTER_BYTES);
        let (kept, count) = letters.fold((0, 0), |(kept, count), byte| {
            (kept << 8 | u128::from(byte), count + 1)
        });
        let length = if count == word.len() { count } else { 0 };
        Self::new(
            kept << (8 * (Self::LETTER_BYTES - count)) << 8 | length as u128,
            place,
        )
    }

    fn word(self) -> u128 {
        self.0 >> Self::PLACE_BITS
    }

    fn has_whole_word(self) -> bool {
        self.word() as u8 != 0
    }

    fn place(self) -> usize {
        self.0 as usize & ((1 << Self::PLACE_BITS) - 1)
    }
}

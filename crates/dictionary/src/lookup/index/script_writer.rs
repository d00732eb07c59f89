//! Finds edit scripts, and stores them as `scripts.rs` describes.

use rustc_hash::FxHashMap;

/// A kept stretch starts within this many bytes of the start of both words.
const MAX_PREFIX: usize = 12;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Script<'t> {
    cuts: [usize; 2],
    affixes: [&'t [u8]; 2],
}

/// Numbers scripts and sets as they come.
#[derive(Default)]
pub(super) struct ScriptWriter<'t> {
    numbers: FxHashMap<Script<'t>, u32>,
    /// The place of each set among the members: by its script if it has only one, else hashed.
    lone_places: Vec<Option<usize>>,
    places: FxHashMap<Box<[u32]>, usize>,
    set: Vec<u32>,
    members: Vec<u32>,
    scripts: Vec<[usize; 4]>,
    text: Vec<u8>,
}

impl<'t> ScriptWriter<'t> {
    /// The place of the set that turns `word` into `answers`, which are sorted and not none.
    pub(super) fn intern(&mut self, word: &[u8], answers: impl Iterator<Item = &'t [u8]>) -> usize {
        self.set.clear();
        for script in answers.map(|answer| Script::between(word, answer)) {
            let number = self.numbers.entry(script).or_insert_with(|| {
                let Script {
                    cuts: [cut_start, cut_end],
                    affixes: [prefix, suffix],
                } = script;
                let start = self.text.len();
                self.scripts
                    .push([cut_start, cut_end, start, start + prefix.len()]);
                self.text.extend(prefix.iter().chain(suffix));
                self.lone_places.push(None);
                self.scripts.len() as u32 - 1
            });
            self.set.push(number.wrapping_mul(2));
        }
        self.set.dedup();
        self.set.last_mut().into_iter().for_each(|last| *last += 1);
        let mut add = || {
            self.members.extend(&self.set);
            self.members.len() - self.set.len()
        };
        if let [only] = self.set[..] {
            return *self.lone_places[only as usize / 2].get_or_insert_with(add);
        }
        self.places.get(&*self.set).copied().unwrap_or_else(|| {
            let place = add();
            self.places.insert(self.set[..].into(), place);
            place
        })
    }

    /// The numbers of set members and of scripts.
    pub(super) fn counts(&self) -> [usize; 2] {
        [self.members.len(), self.scripts.len()]
    }

    /// `None` if a number is too large for the format.
    pub(super) fn write(&self, out: &mut Vec<u8>) -> Option<()> {
        i32::try_from(self.scripts.len()).ok()?;
        out.extend(self.members.iter().flat_map(|member| member.to_le_bytes()));
        for &number in self.scripts.as_flattened() {
            out.extend(u32::try_from(number).ok()?.to_le_bytes());
        }
        out.extend(&self.text);
        Some(())
    }
}

impl<'t> Script<'t> {
    /// Keeps the common start, unless another common stretch is more than twice as long. So
    /// `Häuser` keeps its `H`, and shares its script with `Rathäuser`.
    fn between(word: &[u8], answer: &'t [u8]) -> Self {
        let mut kept = (0, 0, common_length(word, answer));
        let mut to_beat = 2 * kept.2;
        for from in 0..MAX_PREFIX {
            if from + to_beat >= word.len().min(answer.len() + from) {
                break;
            }
            if !starts_character(word, from) {
                continue;
            }
            for to in 0..MAX_PREFIX.min(answer.len() - to_beat) {
                if word[from] == answer[to] {
                    let length = common_length(&word[from..], &answer[to..]);
                    if length > to_beat {
                        (kept, to_beat) = ((from, to, length), length);
                    }
                }
            }
        }
        let (from, to, length) = kept;
        let affixes = [&answer[..to], &answer[to + length..]];
        Self {
            cuts: [from, word.len() - from - length],
            affixes,
        }
    }
}

/// In bytes, of whole characters.
fn common_length(one: &[u8], other: &[u8]) -> usize {
    let equal = crate::bytes::common_prefix(one, other);
    (0..=equal)
        .rfind(|&end| starts_character(one, end))
        .unwrap_or(0)
}

fn starts_character(text: &[u8], at: usize) -> bool {
    text.get(at).is_none_or(|byte| byte & 0xC0 != 0x80)
}

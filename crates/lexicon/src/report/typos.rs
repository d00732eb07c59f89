//! Finds the pairs with a rare pattern that are one slip away from a common one.

use rustc_hash::FxHashMap;

use super::html::number;
use super::pattern::Pattern;
use super::survey::{Pair, Survey};

/// A pattern that at most this many pairs have is rare.
pub(super) const RARE: u32 = 2;
/// A common one has this many times as many pairs as the rare one.
const COMMONER_BY: u32 = 3;
const MAX_COMMON: usize = 3000;
/// More kept stretches than this could be placed in a word in too many ways.
const MAX_STRETCHES: usize = 2;
const TRIGRAM_BITS: u32 = 20;

pub(super) struct Typos<'s> {
    survey: &'s Survey,
    /// By how much longer they make the form, with their counts, the commonest first.
    common: FxHashMap<isize, Vec<(Pattern<'s>, u32)>>,
    /// For each lemma, its pairs with a rare pattern.
    irregular: Vec<u32>,
    /// How often each three characters in a row occur in the list's words, by hash.
    trigrams: Vec<u32>,
}

fn trigrams(word: &str) -> impl Iterator<Item = usize> {
    word.chars().chain(['\n']).scan(0u64, |last_three, character| {
        *last_three = (*last_three << 21 | u64::from(character)) & u64::MAX >> 1;
        Some(
            (last_three.wrapping_mul(0x9E37_79B9_7F4A_7C15) >> (u64::BITS - TRIGRAM_BITS)) as usize,
        )
    })
}

pub(super) fn ln(count: u32) -> f32 {
    libm::logf(count.max(1) as f32)
}

impl<'s> Typos<'s> {
    pub(super) fn new(survey: &'s Survey, ranked: &[u32]) -> Self {
        let mut common = FxHashMap::<_, Vec<_>>::default();
        for &id in ranked.iter().take(MAX_COMMON) {
            let pattern = Pattern::read(survey.patterns.get(id));
            let count = survey.pattern_counts[id as usize];
            if count >= COMMONER_BY && pattern.stretches() <= MAX_STRETCHES {
                common.entry(pattern.form_is_longer_by()).or_default().push((pattern, count));
            }
        }
        let mut counts = vec![0u32; 1 << TRIGRAM_BITS];
        for word in 0..survey.words.len() as u32 {
            trigrams(survey.words.get(word))
                .for_each(|at| counts[at] = counts[at].saturating_add(1));
        }
        let irregular = survey.count_by_lemma(|pair| survey.alike(pair) <= 4 * RARE);
        Self { survey, common, irregular, trigrams: counts }
    }

    /// The weight of the evidence for the likeliest slip, in nats, and a sentence about it.
    pub(super) fn find(&self, pair: &Pair) -> Option<(f32, String)> {
        let (words, alike) = (self.survey.words_of(pair), self.survey.alike(pair));
        if alike > RARE {
            return None;
        }
        let longer_by = words[0].chars().count() as isize - words[1].chars().count() as isize;
        let near = (longer_by - 1..=longer_by + 1).filter_map(|by| self.common.get(&by)).flatten();
        let (mut best, mut buffer) = (None::<(f32, _, _, _, _)>, String::new());
        // A common pattern may fit exactly, though a tie between alignments gave the pair another.
        let mut fits = false;
        for (pattern, count) in near.filter(|(_, count)| *count >= COMMONER_BY * alike) {
            for side in 0..2 {
                pattern.apply(1 - side, words[1 - side], &mut buffer, &mut |meant| {
                    fits |= meant == words[side];
                    if is_one_edit_apart(meant, words[side]) {
                        let weight = ln(*count) / 2.0 + self.evidence(pair, side, meant);
                        if best.as_ref().is_none_or(|&(known, ..)| weight > known) {
                            best = Some((weight, side, meant.to_owned(), pattern, *count));
                        }
                    }
                });
            }
        }
        let (weight, side, meant, pattern, count) = best.filter(|_| !fits)?;
        let (word, seen) = (["form", "lemma"][side], if alike == 1 { "once" } else { "twice" });
        let reason = format!(
            "Its pattern is seen {seen}. With the {word} “{meant}” it would follow “{pattern}”, like {} pairs.",
            number(count as usize)
        );
        // In an irregular paradigm, an odd form is to be expected.
        let irregular = self.irregular[pair.words[1] as usize];
        Some((weight - 2.0 * ln(alike) - 2.5 * ln(irregular), reason))
    }

    /// For the word on `side` being a slip for `meant`.
    fn evidence(&self, pair: &Pair, side: usize, meant: &str) -> f32 {
        let survey = self.survey;
        let rarest = |word| ln(trigrams(word).map(|at| self.trigrams[at]).min().unwrap_or(0));
        let written = survey.words.get(pair.words[side]);
        // A capital letter has many good reasons.
        let looks_better = if meant.to_lowercase() == written.to_lowercase() {
            -3.0
        } else {
            (rarest(meant) - rarest(written)).clamp(-2.0, 4.0)
        };
        let known = survey.words.find(meant);
        let pairs_of_lemma = if side == 0 {
            survey.paradigm_size(pair)
        } else if survey.paradigm_size(pair) == 1 {
            known.map_or(0, |lemma| survey.uses[lemma as usize][1] + 1)
        } else {
            // A lemma that other pairs have too is hardly a slip.
            return looks_better - 6.0;
        };
        let mut mended = pair.words;
        let is_listed = known.is_some_and(|word| {
            mended[side] = word;
            survey.known.contains(&mended)
        });
        // Beside the usual spelling, another one is more likely a variant.
        looks_better + 1.5 * ln(pairs_of_lemma.min(6)) - if is_listed { 2.0 } else { 0.0 }
    }
}

/// Whether one character is added, dropped or changed, or two are swapped.
fn is_one_edit_apart(first: &str, second: &str) -> bool {
    let (mut first, mut second) = (first.chars(), second.chars());
    while first.clone().next().is_some_and(|next| second.clone().next() == Some(next)) {
        (_, _) = (first.next(), second.next());
    }
    while first.clone().next_back().is_some_and(|last| second.clone().next_back() == Some(last)) {
        (_, _) = (first.next_back(), second.next_back());
    }
    match [first, second].map(|mut rest| [rest.next(), rest.next(), rest.next()]) {
        [[a, None, _], [b, None, _]] => a != b,
        [[a, b, None], [c, d, None]] => (a, b) == (d, c),
        _ => false,
    }
}

#[cfg(test)]
mod tests {
    use super::is_one_edit_apart;

    #[test]
    fn one_slip() {
        for slip in ["ход", "хлод", "хоолод", "голод", "хлоод", "холод!"]
        {
            assert_eq!(is_one_edit_apart("холод", slip), slip != "ход", "{slip}");
            assert_eq!(is_one_edit_apart(slip, "холод"), slip != "ход", "{slip}");
        }
        assert!(!is_one_edit_apart("холод", "холод") && !is_one_edit_apart("холод", "долох"));
    }
}

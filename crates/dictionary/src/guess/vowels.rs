//! Finds the vowels of a list in any writing system, by Sukhotin's algorithm.
//!
//! Vowels and consonants tend to alternate. So the unit that most often stands next to others is
//! taken for a vowel. More units follow, one at a time, for as long as one has more consonants than
//! vowels beside it. A generator needs the vowels for harmony, as in Turkish *evler* and *atlar*,
//! and for the patterns of Semitic stems.
//!
//! A *unit* is a letter, a mark or a phone.

use ntvit_text::characters::is_combining_mark;

use super::units::{FIRST_KNOWN, Unit, UnitTable};

/// Only this many of the commonest units can be vowels, which bounds the table of neighbours.
const MAX_UNITS: usize = 256;

/// Whether `unit` is a vowel, according to a result of [`find_vowels`].
#[inline]
pub(crate) fn is_vowel(unit: Unit, vowels: &[bool]) -> bool {
    vowels.get(usize::from(unit)) == Some(&true)
}

/// Says for each unit whether it is a vowel in `words`. Marks and spaces always count as vowels.
pub(crate) fn find_vowels<'w>(
    words: impl Iterator<Item = &'w [Unit]>,
    table: &UnitTable,
) -> Vec<bool> {
    let first_known = usize::from(FIRST_KNOWN);
    let unit_count = MAX_UNITS.min(first_known + table.texts.len());
    let neighbours = count_neighbours(words, unit_count);

    // A unit's surplus is how many more consonants than vowels stand beside it. At first, every
    // unit is a consonant.
    let mut surpluses: Vec<i64> = neighbours.iter().map(|row| row.iter().sum()).collect();
    let mut vowels = vec![false; unit_count];
    while let Some(vowel) = next_vowel(&surpluses, &vowels) {
        vowels[vowel] = true;
        for (surplus, count) in surpluses.iter_mut().zip(&neighbours[vowel]) {
            // Each such neighbour is one consonant less and one vowel more.
            *surplus -= 2 * count;
        }
    }

    for (is_vowel, text) in vowels[first_known..].iter_mut().zip(&table.texts) {
        if text.chars().all(is_mark_or_space) {
            *is_vowel = true;
        }
    }
    vowels
}

/// How often each two different units stand side by side, in either order.
fn count_neighbours<'w>(
    words: impl Iterator<Item = &'w [Unit]>,
    unit_count: usize,
) -> Vec<Vec<i64>> {
    let mut neighbours = vec![vec![0; unit_count]; unit_count];
    for word in words {
        for pair in word.windows(2) {
            let left = usize::from(pair[0]);
            let right = usize::from(pair[1]);
            if left != right && left < unit_count && right < unit_count {
                neighbours[left][right] += 1;
                neighbours[right][left] += 1;
            }
        }
    }
    neighbours
}

/// The consonant with the highest surplus, if that is positive.
fn next_vowel(surpluses: &[i64], vowels: &[bool]) -> Option<usize> {
    let candidates = (0..vowels.len()).filter(|&unit| !vowels[unit] && surpluses[unit] > 0);
    candidates.max_by_key(|&unit| surpluses[unit])
}

fn is_mark_or_space(character: char) -> bool {
    character == ' ' || is_combining_mark(character)
}

#[cfg(test)]
mod tests {
    use ntvit_text::Spelling;

    use super::*;

    #[test]
    fn the_letters_between_consonants_are_vowels() {
        let words = ["salami", "kimono", "safari", "dorado", "tomato", "bikini"];
        let pairs = words.into_iter().map(|word| (word, word));
        let table = UnitTable::of_pairs(pairs, Spelling::default());
        let encoded = words.map(|word| table.encode_input(word));
        let vowels = find_vowels(encoded.iter().map(Vec::as_slice), &table);
        for letter in ["a", "i", "o", "b", "k", "m", "n", "t"] {
            let unit = table.encode_input(letter)[0];
            assert_eq!(is_vowel(unit, &vowels), "aio".contains(letter), "{letter}");
        }
    }
}

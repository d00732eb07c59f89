//! The way from a form to its lemma, as what changes around their longest common substring.

/// Only this many letters at the start of each word are tried as the start of the stem.
pub(super) const MAX_PREFIX_LETTERS: usize = 7;

/// What is removed from the start and added there, and the same for the end.
pub(super) fn edit_rule<'a>(form: &'a str, lemma: &'a str) -> [&'a str; 4] {
    let starts = |word: &'a str| {
        word.char_indices()
            .take(MAX_PREFIX_LETTERS)
            .map(|(at, _)| at)
    };
    let (mut longest, mut rule) = (0, ["", "", form, lemma]);
    for (from, to) in starts(form).flat_map(|from| starts(lemma).map(move |to| (from, to))) {
        let shared = form[from..]
            .chars()
            .zip(lemma[to..].chars())
            .take_while(|(a, b)| a == b);
        let length: usize = shared.map(|(letter, _)| letter.len_utf8()).sum();
        if length > longest {
            longest = length;
            rule = [
                &form[..from],
                &lemma[..to],
                &form[from + length..],
                &lemma[to + length..],
            ];
        }
    }
    rule
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_stem_is_the_longest_shared_part() {
        assert_eq!(super::edit_rule("gemacht", "machen"), ["ge", "", "t", "en"]);
        assert_eq!(super::edit_rule("went", "go"), ["", "", "went", "go"]);
    }
}

//! An edit pattern is an alignment without the letters that it keeps, such as ge…t → …en.

use align::{Alignment, Step};

/// No word has either of these.
const KEPT: char = '\t';
const ARROW: char = '\n';

/// Appends the pattern of `alignment` as text. `separators` go between the symbols of each word.
pub(super) fn write(alignment: &Alignment<'_>, separators: [&str; 2], out: &mut String) {
    for (side, separator) in separators.into_iter().enumerate() {
        let (mut was_kept, mut has_begun) = (false, false);
        for column in alignment.columns() {
            let is_kept = column.step == Step::Keep;
            if is_kept && !was_kept {
                out.push(KEPT);
            } else if let Some(symbol) = [column.inflected, column.lemma][side].filter(|_| !is_kept)
            {
                out.push_str(if has_begun { separator } else { "" });
                alignment.alphabet().write(symbol, out);
            }
            has_begun |= [column.inflected, column.lemma][side].is_some();
            was_kept = is_kept;
        }
        out.extend((side == 0).then_some(ARROW));
    }
}

/// For the form and for the lemma, what stands before, between and after the kept stretches.
pub(super) struct Pattern<'t>(pub(super) [Vec<&'t str>; 2]);

impl<'t> Pattern<'t> {
    pub(super) fn read(text: &'t str) -> Self {
        let sides: [_; 2] = text.split_once(ARROW).unwrap_or_default().into();
        Self(sides.map(|side| side.split(KEPT).collect()))
    }

    /// In characters.
    pub(super) fn form_is_longer_by(&self) -> isize {
        let [form, lemma] =
            self.0.each_ref().map(|side| side.iter().flat_map(|s| s.chars()).count());
        form as isize - lemma as isize
    }

    pub(super) fn stretches(&self) -> usize {
        self.0[0].len() - 1
    }

    /// Calls `visit` with each word that the pattern makes of `word`, which is on `side`.
    pub(super) fn apply(
        &self,
        side: usize,
        word: &str,
        out: &mut String,
        visit: &mut impl FnMut(&str),
    ) {
        let (from, to) = (&self.0[side], &self.0[1 - side]);
        if let Some(rest) =
            word.strip_prefix(from[0]).filter(|rest| rest.ends_with(from[from.len() - 1]))
        {
            out.clear();
            out.push_str(to[0]);
            go_on(&from[1..], &to[1..], rest, out, visit);
        }
    }
}

/// `word` starts with a kept stretch.
fn go_on(from: &[&str], to: &[&str], word: &str, out: &mut String, visit: &mut impl FnMut(&str)) {
    let start = out.len();
    match from {
        [] => {}
        [last] => {
            if let Some(kept) = word.strip_suffix(last).filter(|kept| !kept.is_empty()) {
                out.extend([kept, to[0]]);
                visit(out);
            }
        }
        [next, later @ ..] => {
            for (at, _) in word.char_indices().skip(1) {
                if let Some(rest) = word[at..].strip_prefix(next) {
                    out.truncate(start);
                    out.extend([&word[..at], to[0]]);
                    go_on(later, &to[1..], rest, out, visit);
                }
            }
        }
    }
}

impl std::fmt::Display for Pattern<'_> {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(formatter, "{} → {}", self.0[0].join("…"), self.0[1].join("…"))
    }
}

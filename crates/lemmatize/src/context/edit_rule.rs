//! An *edit rule* turns a form into its lemma, by changing what stands around their shared stem.
//!
//! From *gemacht* to *machen*, the stem is *mach*. The rule removes the prefix *ge* and the suffix
//! *t*, and adds the suffix *en*. Stored context models depend on these rules.

use ntvit_text::stem::{Affixes, SharedStem};

/// The stem must start within this many letters in both words. The value is set by hand: it
/// leaves room for a few prefixes, and bounds the work for a long word.
pub(super) const MAX_PREFIX_LETTERS: usize = 7;

/// What turns one form into its lemma.
pub(super) struct EditRule<'a> {
    /// What the form has around the stem.
    pub(super) removed: Affixes<'a>,
    /// What the lemma has around the stem.
    pub(super) added: Affixes<'a>,
}

impl<'a> EditRule<'a> {
    /// If the words share nothing, as *went* and *go* do, each counts wholly as a suffix.
    pub(super) fn between(form: &'a str, lemma: &'a str) -> Self {
        let stem = SharedStem::longest(form, lemma, MAX_PREFIX_LETTERS);
        Self {
            removed: stem.affixes_of_first(form),
            added: stem.affixes_of_second(lemma),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn affixes<'a>(prefix: &'a str, suffix: &'a str) -> Affixes<'a> {
        Affixes { prefix, suffix }
    }

    #[test]
    fn the_stem_is_the_longest_shared_part() {
        let rule = EditRule::between("gemacht", "machen");
        assert_eq!(rule.removed, affixes("ge", "t"));
        assert_eq!(rule.added, affixes("", "en"));
    }

    #[test]
    fn words_that_share_nothing_are_all_suffix() {
        let rule = EditRule::between("went", "go");
        assert_eq!(rule.removed, affixes("", "went"));
        assert_eq!(rule.added, affixes("", "go"));
    }
}

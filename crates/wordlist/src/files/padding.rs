//! The invisible characters that files gather around their words.

/// `text` without white space at either end, nor the NULs of fixed-width exports, the Ctrl-Z
/// that ends DOS files, or the byte-order marks left by joining files.
#[inline]
pub fn trim_padding(text: &str) -> &str {
    let bytes = text.as_bytes();
    let Some(last) = bytes.len().checked_sub(1) else {
        return text;
    };
    // No padding character is longer than three bytes.
    let may_pad = |index: usize| STARTS_PADDING[usize::from(bytes[index])];
    if may_pad(0)
        | may_pad(last)
        | may_pad(last.saturating_sub(1))
        | may_pad(last.saturating_sub(2))
    {
        text.trim_matches(is_padding)
    } else {
        text
    }
}

fn is_padding(character: char) -> bool {
    character.is_whitespace() || matches!(character, '\0' | '\x1a' | '\u{feff}')
}

static STARTS_PADDING: [bool; 256] = {
    let mut table = [false; 256];
    let mut byte = 0;
    while byte < 256 {
        table[byte] = matches!(byte, 0..=0x20 | 0xc2 | 0xe1..=0xe3 | 0xef);
        byte += 1;
    }
    table
};

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_shortcut_misses_no_padding() {
        for padding in ('\0'..=char::MAX).filter(|&c| is_padding(c)) {
            assert_eq!(trim_padding(&format!("{padding}word")), "word");
            assert_eq!(trim_padding(&format!("word{padding}")), "word");
        }
    }
}

//! Cutting an expression file into tokens: words, quoted strings and signs.
//!
//! `<ab, "c d">*` is the sign `<`, the word `ab`, the sign `,`, a quoted string, and two more
//! signs. White space only separates words, and `#` starts a comment that runs to the end of its
//! line.

use crate::notation::NotationError;

/// The signs that are one character and stand for themselves.
const PLAIN_SIGNS: &str = "<>(){}[],;=≠!|*+~?^⋈";

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum ExpressionToken<'t> {
    /// A run of other characters: a name, a number, a keyword or plain text.
    Word(&'t str),
    /// The text between double quotes, without its backslashes.
    Quoted(String),
    /// A bracket or an operator. One with two spellings has the ASCII one here, except that `!=` is
    /// `≠` and `join` is `⋈`.
    Sign(char),
    /// The end of the file.
    End,
}

/// A token with its place, for error messages.
pub(super) struct LocatedToken<'t> {
    pub(super) token: ExpressionToken<'t>,
    /// The byte of the file at which the token starts.
    pub(super) offset: usize,
}

/// Returns the tokens of `text`. The last is always [`ExpressionToken::End`].
pub(super) fn tokenize(text: &str) -> Result<Vec<LocatedToken<'_>>, NotationError> {
    let mut tokens = Vec::new();
    let mut rest = text.trim_start();
    while !rest.is_empty() {
        let offset = text.len() - rest.len();
        if rest.starts_with('#') {
            let line_end = rest.find('\n').unwrap_or(rest.len());
            rest = rest[line_end..].trim_start();
            continue;
        }
        let Some((token, after_token)) = split_first_token(rest) else {
            let problem = "this quote is not closed on its line";
            return Err(NotationError::at_offset(text, offset, problem));
        };
        tokens.push(LocatedToken { token, offset });
        rest = after_token.trim_start();
    }
    tokens.push(LocatedToken {
        token: ExpressionToken::End,
        offset: text.trim_end().len(),
    });
    Ok(tokens)
}

/// Returns the token that starts `text`, and the text after it. It fails for an unclosed quote.
fn split_first_token(text: &str) -> Option<(ExpressionToken<'_>, &str)> {
    if let Some(after_quote) = text.strip_prefix('"') {
        return split_quoted(after_quote);
    }
    if let Some(rest) = text.strip_prefix("!=") {
        return Some((ExpressionToken::Sign('≠'), rest));
    }
    let mut characters = text.chars();
    if let Some(sign) = characters.next().and_then(sign_of) {
        return Some((ExpressionToken::Sign(sign), characters.as_str()));
    }
    let word_end = text.find(ends_word).unwrap_or(text.len());
    let (word, rest) = text.split_at(word_end);
    let token = match word {
        "join" => ExpressionToken::Sign('⋈'),
        _ => ExpressionToken::Word(word),
    };
    Some((token, rest))
}

/// Reads up to the closing quote, and returns the token and the text after it. A backslash protects
/// the next character. It fails if the line ends first.
fn split_quoted(after_quote: &str) -> Option<(ExpressionToken<'_>, &str)> {
    let mut quoted = String::new();
    let mut characters = after_quote.chars();
    loop {
        let character = match characters.next()? {
            '"' => return Some((ExpressionToken::Quoted(quoted), characters.as_str())),
            '\\' => characters.next()?,
            character => character,
        };
        if character == '\n' {
            return None;
        }
        quoted.push(character);
    }
}

/// The sign that `character` spells, if any.
fn sign_of(character: char) -> Option<char> {
    match character {
        // Unicode has more than one pair of angle brackets that look like Kempe's.
        '⟨' | '\u{3008}' => Some('<'),
        '⟩' | '\u{3009}' => Some('>'),
        '∪' => Some('|'),
        '¬' => Some('~'),
        _ if PLAIN_SIGNS.contains(character) => Some(character),
        _ => None,
    }
}

fn ends_word(character: char) -> bool {
    character.is_whitespace()
        || character == '"'
        || character == '#'
        || sign_of(character).is_some()
}

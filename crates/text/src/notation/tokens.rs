//! Cuts an expression file into words, quoted strings and signs.

use super::NotationError;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Token<'t> {
    Word(&'t str),
    Quoted(String),
    /// Signs with two spellings have the ASCII one here, except `≠` and `⋈`.
    Sign(char),
    End,
}

fn sign(character: char) -> Option<char> {
    match character {
        '⟨' | '〈' => Some('<'),
        '⟩' | '〉' => Some('>'),
        '∪' => Some('|'),
        '¬' => Some('~'),
        _ => "<>(){}[],;=≠!|*+~?^⋈"
            .contains(character)
            .then_some(character),
    }
}

/// Each token with its offset. The last is `End`.
pub(super) fn tokens(text: &str) -> Result<Vec<(usize, Token<'_>)>, NotationError> {
    let ends_word = |c: char| c.is_whitespace() || c == '"' || c == '#' || sign(c).is_some();
    let (mut found, mut rest) = (Vec::new(), text.trim_start());
    while let Some(first) = rest.chars().next() {
        let offset = text.len() - rest.len();
        let (token, length) = if first == '#' {
            (None, rest.find('\n').unwrap_or(rest.len()))
        } else if first == '"' {
            let unclosed =
                || NotationError::at(text, offset, "this quote is not closed on its line");
            quoted(rest)
                .map(|(text, length)| (Some(Token::Quoted(text)), length))
                .ok_or_else(unclosed)?
        } else if rest.starts_with("!=") {
            (Some(Token::Sign('≠')), 2)
        } else if let Some(sign) = sign(first) {
            (Some(Token::Sign(sign)), first.len_utf8())
        } else {
            let word = &rest[..rest.find(ends_word).unwrap_or(rest.len())];
            (
                Some(if word == "join" {
                    Token::Sign('⋈')
                } else {
                    Token::Word(word)
                }),
                word.len(),
            )
        };
        found.extend(token.map(|token| (offset, token)));
        rest = rest[length..].trim_start();
    }
    found.push((text.trim_end().len(), Token::End));
    Ok(found)
}

/// The text in the quotes that start `rest`, in which `\` protects the next character.
fn quoted(rest: &str) -> Option<(String, usize)> {
    let mut characters = rest
        .char_indices()
        .skip(1)
        .take_while(|&(_, character)| character != '\n');
    let mut text = String::new();
    loop {
        match characters.next()? {
            (end, '"') => return Some((text, end + 1)),
            (_, '\\') => text.push(characters.next()?.1),
            (_, character) => text.push(character),
        }
    }
}

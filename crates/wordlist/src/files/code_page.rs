//! Guessing the code page of text that is not Unicode.
//!
//! Firefox's detector, `chardetng`, knows the code pages of the web, but not those in which old
//! Macs and DOS wrote Latin letters. Each of these *rivals* is therefore tried too, and replaces
//! the detector's guess if it gives clearly more plausible words.
//!
//! Plausibility is measured in *oddities*: characters that stand where no writer would put them.
//! Read as windows-1252, *Häuser* in Mac Roman becomes *HŠuser*, and in cp850 *H„user*.

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};

use super::encoding::Encoding;
use super::line_ends::is_line_end;

/// How many lines that are not ASCII the guess is based on. It was set by hand: more lines tell
/// similar code pages apart better, but each is decoded five times.
const MAX_TELLING_LINES: usize = 4000;

/// The code pages that the detector does not know. Of two that are equally good, the earlier wins.
const RIVALS: [Encoding; 4] = [
    Encoding::web(encoding_rs::MACINTOSH),
    Encoding::dos(850),
    Encoding::dos(437),
    Encoding::dos(852),
];

/// A rival may have one oddity for this many bytes beyond ASCII. It was set by hand, to allow for
/// loanwords and symbols without accepting a code page that is merely the least bad.
const BYTES_PER_ODDITY: usize = 10;

/// The detector's guess must have more than this many times a rival's oddities to be replaced. It
/// was set by hand, and favours the detector because the web's code pages are the commoner ones.
const RIVAL_ADVANTAGE: usize = 2;

/// Unicode's Latin and modifier letters end here. Combining marks and the other scripts follow.
const END_OF_LATIN: char = '\u{300}';

/// The letters beyond ASCII that each language or group has. A text keeps to one of them, and
/// a wrong reading mixes them.
const ALPHABETS: &[&str] = &[
    "äöüßé",             // German, and most of Swedish, Finnish and Hungarian
    "àâæçéèêëîïôœùûüÿ",  // French
    "áéíóúüñ",           // Spanish, Galician, Irish
    "áâãàçéêíóôõúü",     // Portuguese
    "àçéèíïòóúü",        // Catalan
    "àèéìîòóù",          // Italian, Scottish Gaelic
    "áéíóúèëïöü",        // Dutch
    "åäöéšž",            // Swedish, Finnish
    "æøåéòôê",           // Danish, Norwegian
    "áðéíóúýþæöø",       // Icelandic, Faroese
    "äöõüšž",            // Estonian
    "áčďéěíňóřšťúůýž",   // Czech
    "áäčďéíĺľňóôŕšťúýž", // Slovak
    "ąćęłńóśźż",         // Polish
    "áéíóöőúüű",         // Hungarian
    "ăâîşţșț",           // Romanian
    "čćđšž",             // Bosnian, Croatian, Serbian, Slovene
    "çğıöşüâîû",         // Turkish
    "ąčęėįšųūž",         // Lithuanian
    "āčēģīķļņšūž",       // Latvian
    "çë",                // Albanian
];

/// The likeliest code page of `sample`.
pub(super) fn guess(sample: &[u8]) -> Encoding {
    let lines = telling_lines(sample);
    let detected = detect_web_code_page(&lines);

    let mut best_rival = detected;
    let mut rival_oddities = usize::MAX;
    for rival in RIVALS {
        let oddities = count_oddities(&rival.decode_lossily(&lines));
        if oddities < rival_oddities {
            best_rival = rival;
            rival_oddities = oddities;
        }
    }

    let bytes_beyond_ascii = lines.iter().filter(|byte| !byte.is_ascii()).count();
    let is_rival_plausible = rival_oddities * BYTES_PER_ODDITY <= bytes_beyond_ascii;
    if !is_rival_plausible {
        return detected;
    }
    let detected_oddities = count_oddities(&detected.decode_lossily(&lines));
    if rival_oddities * RIVAL_ADVANTAGE < detected_oddities {
        best_rival
    } else {
        detected
    }
}

/// The first lines that are not ASCII, with their line ends. ASCII lines read the same in all code
/// pages.
fn telling_lines(sample: &[u8]) -> Vec<u8> {
    let lines: Vec<&[u8]> = sample
        .split_inclusive(|&byte| is_line_end(byte))
        .filter(|line| !line.is_ascii())
        .take(MAX_TELLING_LINES)
        .collect();
    lines.concat()
}

fn detect_web_code_page(bytes: &[u8]) -> Encoding {
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    let is_end_of_file = false;
    detector.feed(bytes, is_end_of_file);
    Encoding::web(detector.guess(None, Utf8Detection::Deny))
}

/// How a character beyond ASCII fits between its neighbours.
enum Fit {
    Plausible,
    Odd,
    /// It is a Latin letter, which is plausible if the text's language has it.
    DependsOnAlphabet,
}

/// How many characters beyond ASCII stand where no writer would put them.
fn count_oddities(text: &str) -> usize {
    // The spaces give the first and the last character two neighbours.
    let characters: Vec<char> = format!(" {text} ").chars().collect();
    let mut oddities = 0;
    let mut latin_letters = Vec::new();
    for &[before, character, after] in characters.array_windows() {
        if character.is_ascii() {
            continue;
        }
        match judge(before, character, after) {
            Fit::Plausible => {}
            Fit::Odd => oddities += 1,
            Fit::DependsOnAlphabet => {
                // The Turkish İ has the small letter i, which every alphabet has.
                if let Some(small) = character.to_lowercase().next()
                    && !small.is_ascii()
                {
                    latin_letters.push(small);
                }
            }
        }
    }
    oddities + count_outside_best_alphabet(&latin_letters)
}

fn judge(before: char, character: char, after: char) -> Fit {
    let touches_ascii_letter = before.is_ascii_alphabetic() || after.is_ascii_alphabetic();
    let is_odd = match character {
        // These occur inside words and beside them, as in `don’t`, `col·lega` and `nº`.
        '’' | '‘' | '´' | '·' | '–' | '—' | '\u{a0}' | '\u{ad}' | 'º' | 'ª' => false,
        // These occur beside a word, but not inside one as in `H„user`.
        '“' | '”' | '„' | '«' | '»' | '¿' | '¡' | '…' => {
            before.is_alphabetic() && after.is_alphabetic()
        }
        // No text has control codes, pieces of boxes or bytes that could not be decoded.
        '\u{80}'..='\u{9f}' | '\u{2500}'..='\u{25ff}' | char::REPLACEMENT_CHARACTER => true,
        // A Western symbol is odd beside any letter, as in `H±user`.
        ..END_OF_LATIN if !character.is_alphabetic() => {
            before.is_alphabetic() || after.is_alphabetic()
        }
        // A capital is odd after a small letter, as in `schÖn`.
        _ if character.is_alphabetic() && character.is_uppercase() && before.is_lowercase() => true,
        ..END_OF_LATIN => return Fit::DependsOnAlphabet,
        // The letters and marks of other scripts are odd in a Latin word, as in `Hдuser`.
        _ => touches_ascii_letter,
    };
    if is_odd { Fit::Odd } else { Fit::Plausible }
}

/// How many of `letters` are foreign to the alphabet that has most of them.
fn count_outside_best_alphabet(letters: &[char]) -> usize {
    let mut fewest = letters.len();
    for alphabet in ALPHABETS {
        let foreign = letters.iter().filter(|&&letter| !alphabet.contains(letter));
        fewest = fewest.min(foreign.count());
    }
    fewest
}

#[cfg(test)]
mod tests {
    use super::*;

    const WESTERN: &[&str] = &["windows-1252", "macintosh", "cp850", "cp437"];
    const CENTRAL: &[&str] = &["windows-1250", "iso-8859-2", "cp852"];

    /// Encodes with the tables of other crates, so that the test does not rest on this one's.
    fn encode(text: &str, code_page: &str) -> Vec<u8> {
        if let Some(number) = code_page.strip_prefix("cp") {
            let table = oem_cp::code_table::ENCODING_TABLE_CP_MAP[&number.parse().unwrap()];
            return oem_cp::encode_string_checked(text, table).unwrap();
        }
        let encoding = encoding_rs::Encoding::for_label(code_page.as_bytes()).unwrap();
        let (bytes, ..) = encoding.encode(text);
        bytes.into_owned()
    }

    #[track_caller]
    fn assert_reads_back(words: &str, code_pages: &[&str]) {
        let text = words.replace(' ', "\n").repeat(3);
        for code_page in code_pages {
            let bytes = encode(&text, code_page);
            assert_eq!(guess(&bytes).decode_lossily(&bytes), text, "{code_page}");
        }
    }

    #[test]
    fn western_languages_read_back_from_each_of_their_code_pages() {
        let german = "Häuser Haus größer groß Bücher Buch Äpfel Apfel schönste schön";
        let french = "été être reçûmes recevoir maîtres maître élèves élève où là";
        let spanish = "niños niño comí comer está estar cantó cantar según pingüinos";
        let swedish = "gått gå böcker bok händer hand större stor åt äta";
        for words in [german, french, spanish, swedish] {
            assert_reads_back(words, WESTERN);
        }
    }

    #[test]
    fn central_european_languages_read_back_from_each_of_their_code_pages() {
        let polish = "książki książka był być mówię mówić większy duży źródła żółć";
        let czech = "měl mít řekl říci žáků žák příští větší děti dítě šťastný";
        assert_reads_back(polish, CENTRAL);
        assert_reads_back(czech, CENTRAL);
    }

    #[test]
    fn punctuation_and_other_scripts_are_not_taken_for_a_rival() {
        let english = "don’t do it’s it rock–paper “so” café";
        assert_reads_back(english, &["windows-1252"]);
        let russian = "книги книга столы стол люди человек";
        assert_reads_back(russian, &["windows-1251", "koi8-r", "ibm866"]);
        let japanese = "食べた 食べる 行きました 行く 読んで 読む";
        assert_reads_back(japanese, &["shift_jis", "euc-jp"]);
    }
}

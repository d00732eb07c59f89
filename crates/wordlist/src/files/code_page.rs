//! Guessing the code page of text that is not Unicode.
//!
//! Firefox's detector knows the code pages of the web, but not those in which old Macs and DOS
//! wrote Latin letters. One of these replaces its guess if it gives clearly more plausible words.

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};

use super::encoding::Encoding;

const TELLING_LINES: usize = 4000;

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

/// The likeliest code page, judged by the first lines that are not ASCII.
pub(super) fn guess(sample: &[u8]) -> Encoding {
    let lines = sample.split_inclusive(|byte| matches!(byte, b'\n' | b'\r'));
    let telling =
        Vec::from_iter(lines.filter(|line| !line.is_ascii()).take(TELLING_LINES)).concat();
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(&telling, false);
    let detected = Encoding::web(detector.guess(None, Utf8Detection::Deny));

    let oddities = |encoding: Encoding| count_oddities(&encoding.decode_lossily(&telling));
    let rivals = [Encoding::web(encoding_rs::MACINTOSH)]
        .into_iter()
        .chain(Encoding::LATIN_DOS);
    let best = rivals
        .map(|rival| (oddities(rival), rival))
        .min_by_key(|&(count, _)| count);
    let beyond_ascii = telling.iter().filter(|byte| !byte.is_ascii()).count();
    match best {
        Some((count, rival)) if count * 10 <= beyond_ascii && count * 2 < oddities(detected) => {
            rival
        }
        _ => detected,
    }
}

/// How many characters beyond ASCII stand where no writer would put them.
fn count_oddities(text: &str) -> usize {
    let characters = Vec::from_iter([' '].into_iter().chain(text.chars()).chain([' ']));
    let (mut odd, mut latin_letters) = (0, Vec::new());
    for &[before, character, after] in characters.array_windows().filter(|w| !w[1].is_ascii()) {
        let neighbours = [before, after].iter().filter(|c| c.is_alphabetic()).count();
        let is_odd = match character {
            '’' | '‘' | '´' | '·' | '–' | '—' | '\u{a0}' | '\u{ad}' | 'º' | 'ª' => {
                false
            }
            '“' | '”' | '„' | '«' | '»' | '¿' | '¡' | '…' => neighbours == 2,
            '\u{80}'..='\u{9f}' | '\u{2500}'..='\u{25ff}' | '\u{fffd}' => true,
            _ if !character.is_alphabetic() => {
                neighbours > 0 && character < '\u{300}'
                    || before.is_ascii_alphabetic()
                    || after.is_ascii_alphabetic()
            }
            _ if before.is_lowercase() && character.is_uppercase() => true,
            ..='\u{2ff}' => {
                latin_letters.extend(character.to_lowercase().next().filter(|c| !c.is_ascii()));
                false
            }
            _ => before.is_ascii_alphabetic() || after.is_ascii_alphabetic(),
        };
        odd += usize::from(is_odd);
    }
    let foreign = |alphabet: &&str| {
        latin_letters
            .iter()
            .filter(|&&c| !alphabet.contains(c))
            .count()
    };
    odd + ALPHABETS.iter().map(foreign).min().unwrap_or(0)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn encode(text: &str, name: &str) -> Vec<u8> {
        match name.strip_prefix("cp").and_then(|page| page.parse().ok()) {
            Some(page) => {
                let table = oem_cp::code_table::ENCODING_TABLE_CP_MAP[&page];
                oem_cp::encode_string_checked(text, table).unwrap()
            }
            None => encoding_rs::Encoding::for_label(name.as_bytes())
                .unwrap()
                .encode(text)
                .0
                .into(),
        }
    }

    #[test]
    fn each_language_reads_back_from_each_of_its_code_pages() {
        let western: &[_] = &["windows-1252", "macintosh", "cp850", "cp437"];
        let central: &[_] = &["windows-1250", "iso-8859-2", "cp852"];
        for (words, code_pages) in [
            (
                "Häuser Haus größer groß Bücher Buch Äpfel Apfel schönste schön",
                western,
            ),
            (
                "été être reçûmes recevoir maîtres maître élèves élève où là",
                western,
            ),
            (
                "niños niño comí comer está estar cantó cantar según pingüinos",
                western,
            ),
            ("gått gå böcker bok händer hand större stor åt äta", western),
            (
                "książki książka był być mówię mówić większy duży źródła żółć",
                central,
            ),
            (
                "měl mít řekl říci žáků žák příští větší děti dítě šťastný",
                central,
            ),
            ("don’t do it’s it rock–paper “so” café", &["windows-1252"]),
            (
                "книги книга столы стол люди человек",
                &["windows-1251", "koi8-r", "ibm866"],
            ),
            (
                "食べた 食べる 行きました 行く 読んで 読む",
                &["shift_jis", "euc-jp"],
            ),
        ] {
            let text = words.replace(' ', "\n").repeat(3);
            for name in code_pages {
                let bytes = encode(&text, name);
                assert_eq!(guess(&bytes).decode_lossily(&bytes), text, "{name}");
            }
        }
    }
}

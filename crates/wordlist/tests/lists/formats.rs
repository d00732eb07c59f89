//! The formats with a shape of their own, and those that are refused by name.
//!
//! In the pattern of a row, `{l}` is the lemma, `{f}` a form and `{t}` its tag.
//! [`each_verb`](crate::each_verb) lists the other placeholders.
//!
//! A pair that has been read is written `form>lemma+TAG`, and `#2` after it is its count.

use ntvit_wordlist::files::{Input, ReadError};
use ntvit_wordlist::list::{Batch, Cells, List, Options, Syntax, explain};

use crate::{each_form, each_verb, read, read_error, read_with};

/// The first rows that [`each_form`] and [`each_verb`] give, with tags and without.
const TAGGED: &str = "walks>walk+PRS, walked>walk+PST, sings>sing+PRS";
const BARE: &str = "walks>walk, walked>walk, sings>sing";

/// Checks that `text` is detected as `syntax` with a warning, and starts with the `expected` rows.
/// Naming the format must give the same rows in silence, and CRLF must change nothing.
#[track_caller]
fn assert_format(text: &str, syntax: Syntax, expected: &str) {
    let detected = read(text);
    detected.starts(expected).warns("first pair");
    let layout = &detected.summaries[0].layout;
    assert_eq!(layout.syntax, syntax);

    let named = read_with(text, |options| {
        options.syntax = syntax.name().parse().ok();
        if let Some(roles) = &layout.roles {
            options.selection = roles.to_string().parse().ok();
        }
    });
    assert_eq!(named.rows, detected.rows);
    named.is_silent();

    assert_eq!(read(text.replace('\n', "\r\n")).rows, detected.rows);
}

/// `lines` with a comma at the end of each but the last, as the members of a JSON value.
fn with_commas(lines: &str) -> String {
    lines.trim_end().replace('\n', ",\n")
}

#[test]
fn arrows_point_either_way() {
    for pattern in [
        "{l} -> {s},{d}",
        "{l}/{n} -> {s}, {d}",
        "{l}\t->\t{s}\t{d}",
        "{l}: {s}, {d}",
        "{l} => {s}\n{l} => {d}",
    ] {
        assert_format(&each_verb(pattern), Syntax::Arrows, BARE);
    }
    for pattern in ["{s}, {d} => {l}", "{s} -> {l}\n{d} -> {l}", "{s},{d}→{l}"] {
        assert_format(&each_verb(pattern), Syntax::Rules, BARE);
    }
    let with_bad_lines = each_verb("{l} -> {s}") + "alone\nbe ->\n";
    assert_eq!(read(with_bad_lines).bad_lines(), [9, 10]);
}

#[test]
fn spaces_may_separate_several_analyses() {
    for pattern in [
        "{s} {l} PRS {l} NNS",
        "{s}\tPRS {l}\tNNS {l}",
        "{s}  PRS {l}  NNS {l}",
    ] {
        assert_format(
            &each_verb(pattern),
            Syntax::Spaces,
            "walks>walk+PRS, walks>walk+NNS, sings>sing+PRS",
        );
    }

    let wordnet = format!("axes ax axis\nbetter good well\n{}", each_form("{f} {l}"));
    let expected = "axes>ax, axes>axis, better>good, better>well";
    assert_format(&wordnet, Syntax::Spaces, expected);

    let entries = each_form("{f} {l} {t}");
    let freeling = format!("<Entries>\n, , Fc\n# # Fz\n{entries}</Entries>\n");
    assert_format(&freeling, Syntax::Spaces, ",>,+Fc, #>#+Fz, walks>walk+PRS");
}

#[test]
fn the_columns_between_spaces_are_inferred() {
    let lemma_first = each_form("{l} {f} V;{t}");
    assert_format(&lemma_first, Syntax::Spaces, "walks>walk+V+PRS");
    let tags_with_colons = each_form("{f} {l} v:{t}");
    assert_format(&tags_with_colons, Syntax::Spaces, "walks>walk+v:PRS");
    assert_format(&each_verb("{l} {s} {d}"), Syntax::Spaces, BARE);
}

#[test]
fn a_phrase_or_half_an_analysis_between_spaces_is_a_bad_row() {
    let with_phrase = each_form("{f} {l}") + "ice creams ice cream\n";
    assert_eq!(read(with_phrase).bad_lines(), [17]);
    let with_missing_tag = each_form("{f} {l} {t}") + "saw see VBD saw\n";
    assert_eq!(read(with_missing_tag).bad_lines(), [17]);
}

#[test]
fn phones_stay_one_word() {
    assert_format(
        &each_verb("{l} {p}"),
        Syntax::Phones,
        "walk>w ɔː k, sing>s ɪ ŋ",
    );
    let text =
        ";;; CMUdict\n#HASH  HH AE1 SH\nA  AH0\nA(1)  EY1\nCAT  K AE1 T # animal\nDOG  D AO1 G\n";
    assert_format(
        text,
        Syntax::Phones,
        "#HASH>HH AE1 SH, A>AH0, A>EY1, CAT>K AE1 T",
    );
}

#[test]
fn dela_has_an_analysis_for_each_code() {
    let text = "/ a remark\nwalk,.V+z1:W:P1s/so\n1\\,5s,1\\,5.NUM:p\nwell,.ADV\n";
    assert_format(
        text,
        Syntax::Dela,
        "walk>walk+V+z1+W, walk>walk+V+z1+P1s, 1,5s>1,5+NUM+p, well>well+ADV",
    );
}

#[test]
fn transducers_list_their_pairs() {
    let text = "EU\\:n:EU<n>\ntakes out:take<v># out\nisn't:be<v>+not<adv>\n~de:de<pr>\n__REGEXP__[a-z]:__REGEXP__[a-z]<n>\nx:<:y<n>\nu:>:you<prn>\n";
    assert_format(
        text,
        Syntax::LtExpand,
        "EU:n>EU+n, takes out>take out+v, isn't>be+v+not+adv, de>de+pr, u>you+prn",
    );
    for pattern in [
        "{l}+{t}:{f}",
        "{f}:{l}+{t}\t0.5",
        "{l}<{t}>:{f}",
        "@P.X.Y@{l}+{t}:@P.X.Y@{f}@0@",
    ] {
        assert_format(&each_form(pattern), Syntax::Hfst, TAGGED);
    }
    assert_format(&each_form("{l}:{f}"), Syntax::Hfst, BARE);
    assert_format(
        "EU:n:EU+N+Gen\nice creams:ice cream+N\nand\n",
        Syntax::Hfst,
        "EU:n>EU+N+Gen, ice creams>ice cream+N, and>and",
    );
    assert_format(&each_form("{l}+{t}\t{f}"), Syntax::Foma, TAGGED);
}

#[test]
fn a_json_object_maps_forms_to_lemmas() {
    let members = with_commas(&each_form(r#""{f}": "{l}""#));
    assert_format(&format!("{{\n{members}\n}}"), Syntax::Json, BARE);

    let members = with_commas(&each_form(r#""{f}": ["{l}"]"#));
    let grouped = format!(r#"{{"V": {{{members}}}}}"#);
    assert_format(&grouped, Syntax::Json, "walks>walk+V");

    let swapped_members = with_commas(&each_form(r#""{l}": "{f}""#));
    read(format!("{{{swapped_members}}}")).warns("swapped");

    let exceptions =
        r#"{"det": {"la": ["el"], "los": ["el"]}, "pron": {"se": ["él"], "me": ["yo"]}}"#;
    read(exceptions).starts("la>el+det");
}

#[test]
fn json_rows_are_arrays_or_objects() {
    let arrays = with_commas(&each_form(r#"["{f}", "{l}"]"#));
    assert_format(&format!("[{arrays}]"), Syntax::Json, BARE);

    let objects =
        each_verb(r#"{"id": {n}, "infinitive": "{l}", "present": "{s}", "past": ["{d}"]}"#);
    let expected = "walks>walk+present, walked>walk+past";
    assert_format(&objects, Syntax::JsonLines, expected);
    let array_of_objects = format!("[\n{}\n]", with_commas(&objects));
    assert_format(&array_of_objects, Syntax::Json, "walks>walk+present");
}

#[test]
fn json_may_be_one_line_beyond_the_limit() {
    let members: Vec<String> = (0..60_000)
        .map(|number| format!(r#""w{number}s":"w{number}""#))
        .collect();
    let one_line = format!("{{{}}}", members.join(","));
    assert_eq!(read(one_line).rows.len(), 60_000);
}

#[test]
fn broken_json_is_refused_with_its_line() {
    let error = read_error("{\n\"a\": \"a\",\n\"b\" \"b\"}");
    assert_eq!(error.line, Some(3));
}

#[test]
fn json_lines_give_plain_cells_under_their_keys() {
    let text = "{\"a\": \"x\", \"b\": 1}\n{\"b\": 2, \"c\": true}\n";
    let input = Input::from_reader("table", text.as_bytes());
    let table = Cells::read(input, &Options::default()).unwrap();
    let rows: Vec<String> = table.rows.iter().map(|row| row.cells.join(",")).collect();
    assert_eq!(rows, ["a,b,c", "x,1", ",2,true"]);
}

#[test]
fn wiktextract_lists_more_than_forms() {
    let text = r#"{"word": "gehen", "pos": "verb", "senses": [], "forms": [{"form": "sein", "tags": ["auxiliary"]}, {"form": "de-conj", "tags": ["inflection-template"]}, {"form": "-", "tags": ["passive"]}, {"form": "ging", "tags": ["past"]}]}
{"title": "geh'n", "redirect": "gehen"}
{"word": "geht", "pos": "verb", "senses": [{"tags": ["form-of", "present"], "form_of": [{"word": "gehen"}]}]}
"#;
    assert_format(
        text,
        Syntax::Wiktextract,
        "ging>gehen+verb+past, gehen>gehen+verb, geht>gehen+verb+present",
    );
}

#[test]
fn a_treebank_is_running_text_in_sentences() {
    let sentence = "# text = X cats can't\n1\tX\t_\tX\t_\t_\t2\tdep\t_\t_\n2\tcats\tcat\tNOUN\t_\tNumber=Plur\t0\troot\t_\t_\n\
        3-4\tcan't\t_\t_\t_\t_\t_\t_\t_\t_\n3\tca\tcan\tAUX\t_\t_\t2\taux\t_\t_\n3.1\tgo\tgo\tVERB\t_\t_\t_\t_\t2:x\t_\n\n";
    assert_format(
        sentence,
        Syntax::Conllu,
        "cats>cat+NOUN+Number=Plur#1, ca>can+AUX#1",
    );
    let input = Input::from_reader("bank", std::io::Cursor::new(sentence.repeat(3000)));
    let list = List::open(input, &Options::default()).unwrap();
    let summary = list
        .process(
            &mut Vec::new(),
            || (),
            |(), batch| assert_sentences_start_with_cats(batch),
            |()| Ok::<(), ReadError>(()),
        )
        .unwrap();
    assert_eq!(summary.pairs, 6000);
    assert!(explain::is_running_text(&summary));
}

/// Checks that the `batch` starts with a whole sentence, and that each sentence starts with *cats*.
fn assert_sentences_start_with_cats(batch: &Batch<'_>) {
    assert!(batch.rows[0].starts_sentence);
    for row in batch.rows {
        assert_eq!(row.starts_sentence, row.lemma == "cat");
    }
}

#[test]
fn other_formats_are_refused_by_name() {
    let cases = [
        ("<?xml version=\"1.0\"?>\n<lift version=\"0.13\">\n", "LIFT"),
        (
            "\\_sh v3.0  400  MDF 4.0\n\n\\lx walk\n\\ge go, stroll\n",
            "Toolbox",
        ),
        ("\\lx walk\n\\ps v\n\\pl walks\n", "Toolbox"),
        ("2\nwalk/SDG\tpo:verb\ncat/S\tpo:noun\n", "Hunspell"),
        ("SET UTF-8\nSFX S Y 1\nSFX S 0 s .\n", "Hunspell"),
        (
            "! Nouns\nMultichar_Symbols +N\n\nLEXICON Root\ncat+N:cat # ;\n",
            "lexc",
        ),
        ("LEXICON Nouns\ncat:cat\tN ;\ndog:dog\tN ;\n", "lexc"),
        (
            "<dictionary>\n<sdefs><sdef n=\"n\"/></sdefs>\n",
            "lt-expand",
        ),
        ("0\t1\tc\tc\n1\t2\t@0@\t+N\n2\n", "AT&T"),
        ("0 1 c c 0.5\n1 2 a a 0\n2 0\n", "AT&T"),
        ("cat+N:s+Pl:0\ncat+N:0+Sg:0\n", "print pairs"),
        ("<!DOCTYPE html>\n<p>a, b</p>\n", "HTML"),
        (
            "{\"name\": \"x\", \"version\": \"1\", \"main\": \"a.js\", \"licence\": \"MIT\"}",
            "JSON",
        ),
        (
            "The cat sat on the mat\nand looked at the dog\n",
            "only one column",
        ),
    ];
    for (text, name) in cases {
        let message = read_error(text).to_string();
        assert!(message.contains(name), "{text}: {message}");
    }
}

#[test]
fn each_string_of_a_json_array_is_a_word() {
    let rows = [
        r#"{"lemma": "go", "form": ["goes", "went", null], "tags": ["V", "irregular"]}"#,
        r#"{"lemma": ["axe", "axis"], "form": "axes"}"#,
    ];
    for table in [rows.join("\n"), format!("[{}]", rows.join(","))] {
        read(table).is("goes>go+V+irregular, went>go+V+irregular, axes>axe, axes>axis");
    }
}

#[test]
fn a_key_that_comes_late_is_not_dropped_in_silence() {
    let first = each_form(r#"{"form": "{f}", "lemma": "{l}"}"#).repeat(1000);
    read(first + r#"{"form": "cats", "lemma": "cat", "tags": "N"}"#).warns("16001: left out a key");
}

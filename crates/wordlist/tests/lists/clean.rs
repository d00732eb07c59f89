//! Lists that need no inference are read as they stand, and draw no warning.
//!
//! These tests keep inference from being too eager: each list has a form and then its lemma, and
//! something that might be mistaken for a header, a convention or another format.
//!
//! In the pattern of a row, `{l}` is the lemma, `{f}` a form, `{t}` its tag, `{s}` the present,
//! `{d}` the past, `{g}` a gloss, `{p}` the phones and `{n}` a number. A pair that has been read is
//! written `form>lemma`.

use crate::{each_form, each_verb, read};

/// Checks that the first two cells of each line of TSV make a pair, and that there is no warning.
#[track_caller]
fn assert_as_it_stands(table: &str) {
    let mut expected = Vec::new();
    for line in table.lines() {
        let words: Vec<&str> = line.split('\t').take(2).collect();
        expected.push(words.join(">"));
    }
    let list = read(table);
    assert_eq!(list.rows, expected, "{}", list.warnings());
    list.is_silent();
}

#[test]
fn further_columns_stay_ignored() {
    let further_cells = [
        "",
        "\t{t}",
        "\tV;{t}\t{n}",
        "\t{g}",
        "\t{p}",
        "\t{l}",
        "\t{f}",
        "\t{l}|s",
        "\t{d}",
    ];
    for further in further_cells {
        let pattern = ["{f}\t{l}", further].concat();
        assert_as_it_stands(&each_form(&pattern));
    }
    for further in ["{l}", "{l}ing", "present of {l}"] {
        let pattern = ["{s}\t{l}\t", further].concat();
        assert_as_it_stands(&each_verb(&pattern));
    }
    let rows = each_form("{f},{l},{t},{l}");
    read(format!("word,lemma,pos,stem\n{rows}"))
        .starts("walks>walk")
        .is_silent();
}

#[test]
fn words_may_be_paired_with_phones_or_glosses() {
    for pattern in [
        "{l}\t{p}",
        "{l}\t/{p}/",
        "{l}\t{p}\t{n}",
        "{l}\t{p}\t{l}",
        "{l}\t{g}",
        "{p}\t{p}",
    ] {
        assert_as_it_stands(&each_verb(pattern));
    }
    assert_as_it_stands("word\tW ER1 D\nbase\tB EY1 S\ncat\tK AE1 T\na\tAH0\nsing\tS IH1 NG\n");
    assert_as_it_stands("cat\tkæt\nsing\tsɪŋ\nwalk\twɔːk\ndog\tdɒɡ\nship\tʃɪp\n");
    assert_as_it_stands("m a ʔ i/j ə\tm a ʔ i ə\nt a k\tt a ɡ\nl u m\tl u n\n");
}

#[test]
fn words_may_be_paired_with_their_transliterations_or_their_parts() {
    assert_as_it_stands("дом\tdom\nжук\tzhuk\nщи\tshchi\nчай\tchay\nюг\tyug\n");
    assert_as_it_stands("Haustüren\tHaus+Tür\nBahnhöfen\tBahn+Hof\nTürrahmens\tTür+Rahmen\n");
}

#[test]
fn no_first_row_is_lost() {
    let first_rows = [
        "words\tword",
        "2D\t2d",
        "Academiei_Române\tAcademia_Română",
        "3Ds\t3D",
        "Adei\tAda",
        "Him\tHe",
        "forms\tform",
        "lemmas\tlemma",
        "went\tgo",
        "was\tbe",
        "I\tme",
        "1\tfirst",
        "3D\t3D",
        "sang\tsing",
        "Aachen\tAachen",
        "#tags\t#tag",
        "{\t{",
        "[\t[",
        "\"\t\"",
        "passed\tpass",
        "->\t->",
        ";\t;",
        "#\t#",
        "<b>s\t<b>",
        "LEXICONs\tLEXICON",
        "c/os\tc/o",
        "C++s\tC++",
        "=\t=",
        "дома\tдом",
        "ice creams\tice cream",
        "EU:n\tEU",
        "10\t10",
        "%\t%",
        "Mr.\tmister",
    ];
    let rows = each_form("{f}\t{l}");
    let tagged_rows = each_form("{f}\t{l}\tV;{t}");
    for first in first_rows {
        assert_as_it_stands(&format!("{first}\n"));
        assert_as_it_stands(&format!("{first}\n{rows}"));
        assert_as_it_stands(&format!("{first}\tN;PL\n{tagged_rows}"));
    }
}

#[test]
fn an_only_row_is_no_header() {
    assert_eq!(read("form\t*star\tN;PL\n").rows, ["form>*star"]);
}

#[test]
fn a_stray_slash_is_a_letter() {
    let rows = each_form("{f}\t{l}").repeat(5);
    assert_as_it_stands(&format!("dreamed/dreamt\tdream\n{rows}"));
}

#[test]
fn commas_and_dots_do_not_make_a_format() {
    let lists_and_pairs = [
        ("U.Ss,U.S\nDrs.,Dr.\n", "U.Ss>U.S, Drs.>Dr."),
        (
            "ice creams,ice cream\nbye byes,bye bye\n",
            "ice creams>ice cream, bye byes>bye bye",
        ),
        (
            "cats, cat\ndogs, dog\nhorses, horse\n",
            "cats>cat, dogs>dog, horses>horse",
        ),
        ("cats | cat\ndogs | dog\n", "cats>cat, dogs>dog"),
        (
            "cats,cat,note: cats -> cat\ndogs,dog,note: dogs -> dog\n",
            "cats>cat, dogs>dog",
        ),
        ("EU:n|EU\nUSA:n|USA\n", "EU:n>EU, USA:n>USA"),
    ];
    for (list, pairs) in lists_and_pairs {
        read(list).is(pairs).is_silent();
    }
}

//! Lists that need no inference are read as they stand, and draw no warning.

use crate::{each_form, each_verb, read};

#[track_caller]
fn assert_as_it_stands(list: &str) {
    let pair = |line: &str| Vec::from_iter(line.split('\t').take(2)).join(">");
    let read = read(list);
    assert_eq!(
        read.rows,
        Vec::from_iter(list.lines().map(pair)),
        "{}",
        read.warnings()
    );
    read.is_silent();
}

#[test]
fn further_columns_stay_ignored() {
    for more in [
        "",
        "\t{t}",
        "\tV;{t}\t{n}",
        "\t{g}",
        "\t{p}",
        "\t{l}",
        "\t{f}",
        "\t{l}|s",
        "\t{d}",
    ] {
        assert_as_it_stands(&each_form(&format!("{{f}}\t{{l}}{more}")));
    }
    for more in ["{l}", "{l}ing", "present of {l}"] {
        assert_as_it_stands(&each_verb(&format!("{{s}}\t{{l}}\t{more}")));
    }
    read(format!(
        "word,lemma,pos,stem\n{}",
        each_form("{f},{l},{t},{l}")
    ))
    .starts("walks>walk")
    .is_silent();
}

#[test]
fn other_things_may_be_paired() {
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
    assert_as_it_stands("дом\tdom\nжук\tzhuk\nщи\tshchi\nчай\tchay\nюг\tyug\n");
    assert_as_it_stands("Haustüren\tHaus+Tür\nBahnhöfen\tBahn+Hof\nTürrahmens\tTür+Rahmen\n");
}

#[test]
fn no_first_row_is_lost() {
    let firsts = [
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
    for first in firsts {
        assert_as_it_stands(&format!("{first}\n"));
        assert_as_it_stands(&format!("{first}\n{}", each_form("{f}\t{l}")));
        assert_as_it_stands(&format!("{first}\tN;PL\n{}", each_form("{f}\t{l}\tV;{t}")));
    }
}

#[test]
fn an_only_row_is_no_header() {
    assert_eq!(read("form\t*star\tN;PL\n").rows, ["form>*star"]);
}

#[test]
fn a_stray_slash_is_a_letter() {
    assert_as_it_stands(&format!(
        "dreamed/dreamt\tdream\n{}",
        each_form("{f}\t{l}").repeat(5)
    ));
}

#[test]
fn commas_and_dots_do_not_make_a_format() {
    read("U.Ss,U.S\nDrs.,Dr.\n")
        .is("U.Ss>U.S, Drs.>Dr.")
        .is_silent();
    read("ice creams,ice cream\nbye byes,bye bye\n")
        .is("ice creams>ice cream, bye byes>bye bye")
        .is_silent();
    read("cats, cat\ndogs, dog\nhorses, horse\n")
        .is("cats>cat, dogs>dog, horses>horse")
        .is_silent();
    read("cats | cat\ndogs | dog\n")
        .is("cats>cat, dogs>dog")
        .is_silent();
    read("cats,cat,note: cats -> cat\ndogs,dog,note: dogs -> dog\n")
        .is("cats>cat, dogs>dog")
        .is_silent();
    read("EU:n|EU\nUSA:n|USA\n")
        .is("EU:n>EU, USA:n>USA")
        .is_silent();
}

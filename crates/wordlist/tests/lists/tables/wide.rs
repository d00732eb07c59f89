//! Wide tables, which have a row for each lemma and a column for each form.
//!
//! `mod.rs` explains the placeholders in the patterns of rows, such as `{l}` for the lemma. A pair
//! that has been read is written `form>lemma+TAG`. `BARE` is the first pairs of the sample verbs,
//! without tags.

use super::{BARE, read_columns, roles_of, under};
use crate::{each_verb, read};

/// The first pairs of the verbs, with the headings of their columns as tags.
const HEADED: &str = "walks>walk+present, walked>walk+past, sings>sing+present";

#[test]
fn the_headings_are_the_tags() {
    let rows = each_verb("{l},{s},{d}");
    read(under("berf,presennol,gorffennol", &rows)).starts("walks>walk+presennol");
    read(under("V1,V2,V3", &rows)).starts("walks>walk+V2");
    read(under("I,II,III", &rows)).starts("walks>walk+II");
    read(under("lemma,form1,form2", &rows)).starts(BARE);
    read(under("present,past,infinitive", &each_verb("{s},{d},{l}"))).starts(HEADED);
}

#[test]
fn translations_phones_auxiliaries_and_examples_are_left_out() {
    let rows = each_verb("{l},{s},{d},{g},{p},have,They {l} all day.");
    for lemma_heading in ["lemma", "Verb", "word", "English", "Berf"] {
        let header = format!("{lemma_heading},present,past,Deutsch,IPA,aux,example");
        read(under(&header, &rows))
            .starts(HEADED)
            .warns("\"Deutsch\"")
            .warns("\"aux\"")
            .warns("\"example\"");
    }
    let rows = each_verb("{l},{s},{d},{l}_{n},We {l} and they {l} too,hat");
    read(under("a,present,past,b,c,d", &rows)).starts(HEADED);
}

#[test]
fn a_kindred_language_is_no_form() {
    let rows = "hablar,hablo,hablas,falar\n\
                comer,como,comes,comer\n\
                vivir,vivo,vives,viver\n\
                cantar,canto,cantas,cantar\n";
    read(under("infinitivo,yo,tú,português", rows))
        .starts("hablo>hablar+yo, hablas>hablar+tú, como>comer+yo")
        .warns("\"português\"");
}

#[test]
fn the_warning_names_the_headings_of_the_forms() {
    let rows = "hablar,hablo,falar\ncomer,como,comer\nvivir,vivo,viver\ncantar,canto,cantar\n";
    read(under("infinitivo,yo,PT", rows)).warns("forms in columns 2 \"yo\", 3 \"PT\"");
}

#[test]
fn a_wide_table_needs_no_header() {
    read(each_verb("{g};{l};{s};{d}")).starts(BARE);
    read("to arise,arose,arisen\nto bite,bit,bitten\nto blow,blew,blown\nto eat,ate,eaten\n")
        .starts("arose>to arise");
    read("gehen;ging;gegangen\nsingen;sang;gesungen\nfinden;fand;gefunden\nlesen;las;gelesen\n")
        .starts("ging>gehen, gegangen>gehen");
}

#[test]
fn no_first_paradigm_is_lost_as_a_header() {
    for first in [
        "be,is,was",
        "bad,worse,worst",
        "good,better,best",
        "sing,sang,sung",
        "form,forms,formed",
        "present,presents,presented",
    ] {
        let list = read(under(first, &each_verb("{l},{s},{d}")));
        assert_eq!(list.rows.len(), 18, "{first}");
    }
}

#[test]
fn headings_vouch_for_a_few_irregular_forms() {
    read("Base form,Past simple,Past participle\nbe,was/were,been\ngo,went,gone\nsee,saw,seen\n")
        .starts("was>be+Past simple, were>be+Past simple, been>be+Past participle");

    let adjectives = "good,better,best\nbig,bigger,biggest\nbad,worse,worst\n";
    read(under("adjective,comparative,superlative", adjectives))
        .starts("better>good+comparative, best>good+superlative");

    let answers = each_verb("{l},{s},{d},yes");
    read(under("verb,present,past,passive", &answers)).warns("left out column 4");
}

#[test]
fn rows_may_have_tags_of_their_own() {
    let rows = "amar,pres,haber,amo,amas\n\
                amar,fut,haber,amaré,amarás\n\
                beber,pres,haber,bebo,bebes\n\
                beber,fut,haber,beberé,beberás\n";
    read(under("infinitive,tense,aux,1s,2s", rows))
        .starts("amo>amar+pres+1s, amas>amar+pres+2s, amaré>amar+fut+1s");
}

#[test]
fn rows_may_end_where_they_like() {
    let ragged_rows = "cat,cats\ndog,dogs\nox,oxen\nfish,fishes\nbe,being,been,am,is,was\n";
    let table = each_verb("{l},{s},{d}") + ragged_rows;
    let list = read(table.as_str());
    list.starts(BARE);
    assert!(list.rows.join(", ").ends_with("am>be, is>be, was>be"));

    // The roles that the warning offers must read the same pairs.
    assert_eq!(read_columns(&table, &roles_of(&list)).rows, list.rows);
}

#[test]
fn a_column_that_the_sample_misses_is_still_read() {
    let mut table = "lemma,present,past,archaic\n".to_owned();
    for number in 0..3000 {
        let archaic = if number == 1500 { "w1500xen" } else { "" };
        table += &format!("w{number}x,w{number}xs,w{number}xed,{archaic}\n");
    }
    let list = read(table);
    // Each of the 3,000 lemmas has 2 forms, and one has an archaic form too.
    assert_eq!(list.rows.len(), 6001);
    assert_eq!(roles_of(&list), "lemma,inflected,inflected,inflected");
}

#[test]
fn a_row_without_forms_is_not_dropped_in_silence() {
    let rows = each_verb("{l};{s};{d}") + "must;-;-\nrun,runs,ran\n";
    read(under("lemma;present;past", &rows)).warns("line 11: skipped a row that has no forms\n");
}

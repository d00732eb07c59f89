//! Which column gets which role, by inference or by the caller's choice.
//!
//! `mod.rs` explains the placeholders in the patterns of rows, such as `{l}` for the lemma. A pair
//! that has been read is written `form>lemma+TAG`, and `#2` after it is its count. `TAGGED` is the
//! first pairs of the sample verbs, and `BARE` is the same without tags.

use ntvit_wordlist::list::{Columns, Options, Role};

use super::{BARE, TAGGED, read_columns, roles_of, under};
use crate::{each_form, each_verb, read, try_read};

#[test]
fn columns_come_in_any_order_among_ids_counts_and_glosses() {
    let mut random = fastrand::Rng::with_seed(1);
    for _ in 0..200 {
        let mut order = ["{f}", "{l}", "{t}", "{n}", "{g}", "{p}"];
        random.shuffle(&mut order);
        let separator = random.choice(["\t", ",", ";", "|"]).unwrap();
        let list = read(each_form(&order.join(separator)));
        if order[..2] == ["{f}", "{l}"] {
            list.starts(BARE).is_silent();
        } else {
            let first_pairs = list.rows[..4].join(", ");
            assert_eq!(first_pairs, TAGGED, "{order:?}: {}", list.warnings());
            list.warns("first pair");
        }
    }
}

#[test]
fn one_known_heading_is_honoured() {
    read(under("infinitive,xyz", &each_form("{l},{f}"))).starts(BARE);
    read(under("xyz,form", &each_form("{l},{f}"))).starts(BARE);
    read("word,plural\ncat,cats\nmouse,mice\n").is("cats>cat, mice>mouse");
    read("lemma,xyz\nparler,parle\nfinir,fini\n").is("parle>parler, fini>finir");
}

#[test]
fn a_heading_has_the_role_that_it_gives_its_column_in_a_header() {
    for heading in ["form", "Word form", "word (plural, if any)", "Словоформа"] {
        assert_eq!(Role::of_heading(heading), Some(Role::Inflected));
        let columns = Columns::from_header(&["lemma", heading]).unwrap();
        assert_eq!(columns.inflected, 1);
    }
    for heading in ["form,-", "form,tags", "past", ""] {
        let names_form = Columns::from_header(&["lemma", heading]).is_some();
        assert_eq!(Role::of_heading(heading).is_some(), names_form, "{heading}");
    }
}

#[test]
fn a_count_column_is_read_by_its_name() {
    read("form,lemma,count,example\ncats,cat,12,The cats\n\"dogs\",dog,3.0,\nmice,mouse,,\n")
        .is("cats>cat#12, dogs>dog#3, mice>mouse")
        .is_silent();
    read("form,lemma,frequency\ncats,cat,0.25\ndogs,dog,1.5\n")
        .is("cats>cat, dogs>dog")
        .is_silent();
}

#[test]
fn a_count_that_the_caller_has_named_must_be_a_number() {
    let list = read_columns("cats,cat,12\ndogs,dog,many\n", "inflected,lemma,count");
    assert_eq!(list.rows, ["cats>cat#12"]);
    assert_eq!(list.bad_lines(), [2]);
}

/// The verbs under headings that say nothing of their columns.
fn table_with_unknown_headings() -> String {
    let rows = each_verb("{n},{l},{s},{d},{g}");
    under("No,Gair,Now,Then,Almaeneg", &rows)
}

#[test]
fn columns_are_chosen_by_position() {
    let table = table_with_unknown_headings();
    read_columns(&table, "-,lemma,inflected,inflected").starts("walks>walk+Now, walked>walk+Then");
    read_columns(&table, "count,lemma,tags,inflected,tags").starts("walked>walk+walks+gehen#101");

    let repeated = read_columns(&table, "lemma,inflected*4");
    assert_eq!(roles_of(&repeated), "lemma,inflected×4");
    assert_eq!(
        read_columns(&table, "lemma,inflected×4").rows,
        repeated.rows
    );
}

#[test]
fn columns_are_chosen_by_heading() {
    let table = table_with_unknown_headings();
    read_columns(&table, "lemma=gair,inflected=Almaeneg")
        .starts("gehen>walk")
        .is_silent();
    read_columns(&table, "inflected=4,Gair=lemma").starts("walked>walk");
    read_columns(&table, "Gair,Now,Then").starts("walks>walk+Now, walked>walk+Then");
    read_columns(&table, "Now,Gair").starts("walks>walk");
    read_columns(&table, "Gair,Now").starts("walks>walk");
}

#[test]
fn a_chosen_heading_that_the_table_lacks_is_named_with_those_that_it_has() {
    let mut options = Options::default();
    options.selection = Some("Gair,Later".parse().unwrap());
    let outcome = try_read(table_with_unknown_headings(), &options);
    let error = outcome.err().unwrap().to_string();
    assert!(error.contains("\"Later\""), "{error}");
    assert!(error.contains("\"Almaeneg\""), "{error}");
}

#[test]
fn a_table_of_numbers_and_letters_under_a_header_is_no_transducer() {
    let top = "id\tclass\tform\tlemma\n1\t1\t們\t们\n2\t1\t書\t书\n3\t2\t馬\t马";
    read(under(top, &"4\t2\t車\t车\n".repeat(30))).starts("們>们, 書>书, 馬>马");
}

#[test]
fn semicolons_that_start_remarks_are_no_separator() {
    let list = under(";;; A list of words\n;;; by me", &each_verb("{l}"));
    let outcome = try_read(list, &Options::default());
    let error = outcome.err().unwrap().to_string();
    assert!(error.contains("only one column"), "{error}");
}

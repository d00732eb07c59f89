//! What authors write in a table besides words: variants, attached tags, comments and gaps.
//!
//! `mod.rs` explains the placeholders in the patterns of rows, such as `{l}` for the lemma. A pair
//! that has been read is written `form>lemma+TAG`. `TAGGED` is the first pairs of the sample verbs,
//! and `BARE` is the same without tags.

use ntvit_wordlist::list::Syntax;

use super::{BARE, TAGGED, under};
use crate::{ReadList, each_form, each_verb, read, read_with};

#[test]
fn a_cell_of_a_wide_table_may_have_several_forms() {
    let rows = "be,\"is, are\",was/were\n\
                dream,dreams,dreamed (dreamt)\n\
                c/o,c/os,—\n\
                walk,walks,\"walked\nwalkt\"\n\
                bake,n/a,baked\n";
    let pairs = "is>be+present, are>be+present, was>be+past, were>be+past, \
                 dreams>dream+present, dreamed>dream+past, dreamt>dream+past, \
                 c/os>c/o+present, \
                 walks>walk+present, walked>walk+past, walkt>walk+past, \
                 baked>bake+past";
    read(under("lemma,present,past", rows)).is(pairs);
}

#[test]
fn a_cell_of_a_pair_may_have_several_forms() {
    let top = "dreamed/dreamt\tdream\nis, was\tbe\nw/o\twithout\n1,000\tthousand";
    read(under(top, &each_form("{f}\t{l}")))
        .starts("dreamed>dream, dreamt>dream, is>be, was>be, w/o>without, 1,000>thousand")
        .warns("several words");
    read(each_verb("{l}\t{s},{d}")).starts(BARE);
}

#[test]
fn a_cell_may_have_several_lemmas() {
    let top = "axes,PRS,axe/axis\nleaves,PRS,leave/leaf";
    let rows = each_form("{f},{t},{l}").repeat(9);
    read(under(top, &rows)).starts("axes>axe+PRS, axes>axis+PRS");
}

#[test]
fn the_heading_forms_announces_several_in_a_cell() {
    read("lemma,forms\nwalk,walks;walked\nbe,is;was\n")
        .is("walks>walk, walked>walk, is>be, was>be");
    read("lemma,forms\nwalk,walks walked\ngo,goes went gone\nice cream,ice creams\n")
        .is("walks>walk, walked>walk, goes>go, went>go, gone>go, ice creams>ice cream");
    read("lemma,forms\nwalk,\"walks, walked\"\nsing,has sung\n")
        .is("walks>walk, walked>walk, has sung>sing");
    read("lemma,forms\nwalk,has walked\nsing,has sung\n")
        .is("has walked>walk, has sung>sing")
        .is_silent();
}

#[test]
fn tags_may_follow_the_lemma_on_either_side() {
    read(each_form("{f}\t{l}+{t}"))
        .starts(TAGGED)
        .warns("as tags");
    read(each_form("{l}+{t}\t{f}")).starts(TAGGED).warns("foma");
}

#[test]
fn a_plus_that_the_form_has_too_starts_no_tag() {
    read("C++s\tC+++N+PL\na+bs\ta+b+N+PL\n+\t++SYM\nwalked\twalk+past\nsang\tsing+past\n")
        .is("C++s>C+++N+PL, a+bs>a+b+N+PL, +>++SYM, walked>walk+past, sang>sing+past");
}

#[test]
fn conventions_hold_beyond_the_sample() {
    let clean_rows = each_form("{f}\t{l}").repeat(2000);
    let late_rows = "# a remark\nForm\tLemma\nburned/burnt\tburn\ncats\tcat+N+PL\nlemma\tform\n";
    let list = read(clean_rows + late_rows);
    assert_eq!(list.rows[32_000..], ["burned/burnt>burn", "cats>cat+N+PL"]);
    assert_eq!(list.bad_lines(), [32_005]);
    list.warns("32001: skipped a comment")
        .warns("32002: skipped a header")
        .warns("32004: read what follows +");
}

#[test]
fn as_a_plain_table_nothing_is_inferred() {
    let table = "walk\twalks/walked\tV\n# a\tb\nsing\t=\tV\nbake\tbake+V\tV\n";
    read_with(table, |options| options.syntax = Some(Syntax::Table))
        .is("walk>walks/walked, # a>b, sing>=, bake>bake+V")
        .is_silent();
}

#[track_caller]
fn read_filling_down(table: String) -> ReadList {
    read_with(table, |options| options.fill_down = true)
}

#[test]
fn a_lemma_is_filled_down_across_blocks() {
    let forms_of_walk = ",walked\n".repeat(40_000);
    let table = format!("lemma,form\nwalk,walks\n{forms_of_walk}sing,sings\n,sang\n");
    let list = read_filling_down(table);
    list.starts("walks>walk");
    assert_eq!(
        list.rows[40_000..],
        ["walked>walk", "sings>sing", "sang>sing"]
    );

    read_filling_down(each_verb("{l},{s}\n,{d}")).starts(BARE);
}

#[test]
fn no_lemma_is_filled_down_past_a_bad_one() {
    let bad_lemmas: [&[u8]; 2] = [b"s\xffng", b"\"sing"];
    for bad_lemma in bad_lemmas {
        let mut table = b"lemma,form\nwalk,walks\n".to_vec();
        table.extend(bad_lemma);
        table.extend(b",sings\n,sang\ngo,goes\n");
        let list = read_with(table, |options| {
            options.fill_down = true;
            options.encoding = Some("utf-8".parse().unwrap());
        });
        assert_eq!(list.rows, ["walks>walk", "goes>go"]);
        assert_eq!(list.bad_lines(), [3, 4]);
    }
}

#[test]
fn a_line_break_in_a_quoted_cell_of_tsv_makes_no_two_rows() {
    let list = read(each_form("{f}\t{l}\t{t}") + "ran\t\"run\nagain\"\tPST\n");
    // Only the 2 forms of each of the 8 verbs are read.
    assert_eq!(list.rows.len(), 16);
    assert_eq!(list.bad_lines(), [17]);
    read("a\t\"b\nc\"\td\n").is("a>\"b, c\">d");
}

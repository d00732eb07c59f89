//! Telling tables of sets from lists of pairs, and doubting their first rows. A *set* is a row of
//! related words, such as `hand,hant,Hand`.
//!
//! In the pattern of a row, `{l}` is the lemma, `{f}` a form and `{t}` its tag.
//! [`each_verb`](crate::each_verb) lists the other placeholders.

use std::io::Cursor;

use ntvit_wordlist::files::Input;
use ntvit_wordlist::list::sets::{Sets, SetsWarning, has_a_set_in_each_row};
use ntvit_wordlist::list::{Cells, Options};

use crate::{each_form, each_verb};

fn cells(table: &str) -> Cells {
    let input = Input::from_reader("table", Cursor::new(table.to_owned()));
    Cells::read(input, &Options::default()).unwrap()
}

#[test]
fn tags_in_any_column_and_any_notation_make_a_list() {
    let short_tables = [
        "cats,cat,n:pl\n",
        "cats,n:pl,cat\n",
        "n:pl,cats,cat\n",
        "cats,cat,N SG\n",
        "cats,cat,noun; plural\n",
        "CATS,CAT,N;PL\n",
        "дома,дом,СУЩ\n",
        "cats,cat,Katze,Number=Plur\n",
    ];
    for table in short_tables {
        assert!(!has_a_set_in_each_row(&cells(table)), "{table}");
    }
    for pattern in ["{f},{l},v:{t}", "{f},{t},{l}", "{g},{f},{l},{t}"] {
        let table = each_form(pattern).to_lowercase();
        assert!(!has_a_set_in_each_row(&cells(&table)), "{pattern}");
    }
}

#[test]
fn a_pair_with_ids_counts_or_dashes_makes_a_list() {
    for pattern in ["{s},{l},{n}", "{n},{s},{l}", "{n},{s},{l},{n}", "{s},{l},-"] {
        let table = each_verb(pattern);
        assert!(!has_a_set_in_each_row(&cells(&table)), "{pattern}");
    }
}

#[test]
fn words_that_look_a_little_like_tags_stay_sets() {
    let tables = [
        "hand,hant,ha:nt\n",
        "hand,hant,hEnT\n",
        "DOG,HUND,CHIEN\nCAT,KATZE,CHAT\n",
        "h a n d,h a n t,h a: n t\n",
        "1,12,123\n",
        "go,goes,went\nwend,wends,went\nleave,leaves,went\n",
        &each_verb("{l},{s},{d},{g}"),
    ];
    for table in tables {
        assert!(has_a_set_in_each_row(&cells(table)), "{table}");
    }
}

/// Whether `first` draws a warning above the sets of the verbs. It must be kept in either case.
#[track_caller]
fn is_doubted(first: &str) -> bool {
    let table = format!("{first}\n{}", each_verb("{l},{s},{d}"));
    let by_row = Sets::of_rows(vec![cells(&table)], None).unwrap();
    assert_eq!(by_row.sets[0].words.join(","), first);
    matches!(by_row.warnings[..], [SetsWarning::DoubtfulHeader { .. }])
}

#[test]
fn a_likely_header_is_kept_with_a_warning() {
    for header in [
        "infinitive,present,past",
        "lemma,present,preterite",
        "Berf,Nawr,Cyn",
        "a1,a2,a3",
    ] {
        assert!(is_doubted(header), "{header}");
    }
    for set in [
        "swim,swims,swam",
        "form,forms,formed",
        "haus,häuser,häusern",
    ] {
        assert!(!is_doubted(set), "{set}");
    }
}

//! [`WordList`] as a program uses it.

use ntvit::list::{BadRows, ColumnsError, Fault, NoPairs, WarningKind};
use ntvit::{Entry, ErrorKind, WordList};

#[test]
fn entries_have_their_tags_and_counts() {
    let mut list = WordList::from_reader("list", &b"see;saw;V|PST;7\n"[..])
        .columns("lemma,inflected,tags,count");
    let expected = Entry::new("saw", "see")
        .with_tags(["V", "PST"])
        .with_count(7);
    assert_eq!(list.entries().unwrap(), [expected]);
    assert_eq!(list.summaries()[0].pairs, 1);
    assert!(list.warnings().is_empty());

    // A reader can be read only once.
    assert_eq!(list.entries().unwrap_err().kind(), ErrorKind::Settings);
}

/// One good pair that a file's reader would split up, and three bad ones.
const AWKWARD_PAIRS: [(&str, &str); 4] = [(" a/b ", "a+B"), ("", ""), ("a\tb", "c"), ("d", "e\nf")];

#[test]
fn pairs_are_checked_as_rows_are() {
    let error = WordList::from_pairs(AWKWARD_PAIRS).entries().unwrap_err();
    let mut faults = Vec::new();
    for bad in &error.cause::<BadRows>().unwrap().rows.first {
        faults.push((bad.row.line, bad.row.fault.clone()));
    }
    let expected = [
        (2, Fault::Empty("inflected form")),
        (3, Fault::Break("inflected form")),
        (4, Fault::Break("lemma")),
    ];
    assert_eq!(faults, expected);
    let message = error.to_string();
    assert!(
        message.contains("pairs, row 4: the lemma has a tab"),
        "{message}"
    );

    let with_tab_in_tag = Entry::new("a", "b").with_tags(["N\tx"]);
    assert!(WordList::from_entries([with_tab_in_tag]).entries().is_err());
}

#[test]
fn pairs_are_taken_as_they_stand_and_can_be_read_again() {
    let mut list = WordList::from_pairs(AWKWARD_PAIRS).skip_bad(true);
    for _ in 0..2 {
        assert_eq!(list.entries().unwrap(), [Entry::new("a/b", "a+B")]);
        assert_eq!(list.bad_rows().unwrap().rows.total, 3);
    }
}

#[test]
fn a_list_without_entries_is_an_error() {
    let error = WordList::from_entries([]).entries().unwrap_err();
    assert!(error.cause::<NoPairs>().is_some());
}

#[test]
fn warnings_are_typed_and_name_no_flag() {
    let lemma_first = "cat,cats\ndog,dogs\nox,oxen\nhen,hens\n";
    let mut list = WordList::from_reader("list", lemma_first.as_bytes());
    list.entries().unwrap();
    let [warning] = list.warnings() else {
        panic!("{:?}", list.warnings())
    };
    let WarningKind::Swapped { roles, .. } = &warning.kind else {
        panic!("{warning:?}")
    };
    assert_eq!(roles.to_string(), "lemma,inflected");
    assert!(!warning.to_string().contains("--"));
}

#[test]
fn settings_that_make_no_sense_fail_the_job() {
    let mut list = WordList::from_pairs([("a", "b")]).columns("lemma");
    let error = list.entries().unwrap_err();
    assert!(error.cause::<ColumnsError>().is_some());

    let mut list = WordList::from_reader("list", "a,b\n".as_bytes()).delimiter(b'"');
    assert_eq!(list.entries().unwrap_err().kind(), ErrorKind::Settings);
}

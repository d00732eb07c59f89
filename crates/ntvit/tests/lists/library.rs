//! [`WordList`] as a program uses it.

use ntvit::list::{BadRows, ColumnsError, Fault, NoPairs, WarningKind};
use ntvit::{Entry, ErrorKind, WordList};

#[test]
fn entries_have_their_tags_and_counts() {
    let mut list = WordList::from_reader("list", &b"see;saw;V|PST;7\n"[..])
        .columns("lemma,inflected,tags,count");
    assert_eq!(
        list.entries().unwrap(),
        [Entry::new("saw", "see")
            .with_tags(["V", "PST"])
            .with_count(7)]
    );
    assert_eq!((list.summaries()[0].pairs, list.warnings().len()), (1, 0));
    assert_eq!(list.entries().unwrap_err().kind(), ErrorKind::Settings);
}

#[test]
fn pairs_are_taken_as_they_stand_but_checked() {
    let pairs = [(" a/b ", "a+B"), ("", ""), ("a\tb", "c"), ("d", "e\nf")];
    let error = WordList::from_pairs(pairs).entries().unwrap_err();
    let rows = &error.cause::<BadRows>().unwrap().rows.first;
    let faults = Vec::from_iter(rows.iter().map(|bad| (bad.row.line, bad.row.fault.clone())));
    assert_eq!(
        faults,
        [
            (2, Fault::Empty("inflected form")),
            (3, Fault::Break("inflected form")),
            (4, Fault::Break("lemma"))
        ]
    );
    assert!(
        error
            .to_string()
            .contains("pairs, row 4: the lemma has a tab"),
        "{error}"
    );

    let mut list = WordList::from_pairs(pairs).skip_bad(true);
    for _ in 0..2 {
        assert_eq!(list.entries().unwrap(), [Entry::new("a/b", "a+B")]);
        assert_eq!(list.bad_rows().unwrap().rows.total, 3);
    }
    assert!(
        WordList::from_entries([Entry::new("a", "b").with_tags(["N\tx"])])
            .entries()
            .is_err()
    );
    assert!(
        WordList::from_entries([])
            .entries()
            .unwrap_err()
            .cause::<NoPairs>()
            .is_some()
    );
}

#[test]
fn warnings_and_errors_are_typed_and_name_no_flag() {
    let mut list = WordList::from_reader("list", &b"cat,cats\ndog,dogs\nox,oxen\nhen,hens\n"[..]);
    list.entries().unwrap();
    let [warning] = list.warnings() else {
        panic!("{:?}", list.warnings())
    };
    assert!(
        matches!(&warning.kind, WarningKind::Swapped { roles, .. } if roles.to_string() == "lemma,inflected")
    );
    assert!(!warning.to_string().contains("--"));

    let error = WordList::from_pairs([("a", "b")])
        .columns("lemma")
        .entries()
        .unwrap_err();
    assert!(error.cause::<ColumnsError>().is_some());
    let error = WordList::from_reader("list", &b"a,b\n"[..])
        .delimiter(b'"')
        .entries()
        .unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Settings);
}

//! The flags of `lookup`, and the first mistakes with it.

use crate::common::Folder;

fn with_dictionary() -> Folder {
    let folder = Folder::new();
    let list = "form,lemma,tags\nsaw,saw,N\nsaw,see,V;PST\nsaw,see,V;PST\ncafés,café,N\n";
    folder
        .pipe(
            list,
            &[
                "build",
                "-",
                "--count-repeats",
                "--with-lemmas",
                "-o",
                "d.ntv",
            ],
        )
        .ok();
    folder
}

#[test]
fn ranks_filters_and_falls_back() {
    let folder = with_dictionary();
    for (arguments, answer) in [
        ("saw", "saw\tsaw+N\nsaw\tsee+V+PST\n\n"),
        ("saw --rank", "saw\tsee+V+PST\nsaw\tsaw+N\n\n"),
        ("saw --tag N", "saw\tsaw+N\n\n"),
        ("see", "see\tsee\n\n"),
        (
            "CAFÉS cafes --ignore-marks",
            "CAFÉS\tcafé+N\tcase\n\ncafes\tcafé+N\tmarks\n\n",
        ),
        ("--reverse --some-tags see+PST", "see+PST\tsaw\n\n"),
        (
            "cafe --ignore-marks --format jsonl",
            "{\"word\":\"cafe\",\"answers\":[\"café\"],\"match\":\"marks\"}\n",
        ),
    ] {
        let arguments = Vec::from_iter(["lookup", "d.ntv"].into_iter().chain(arguments.split(' ')));
        assert_eq!(folder.ntvit(&arguments).ok(), answer);
    }
    folder
        .ntvit(&["lookup", "d.ntv", "saw", "--tag", "NOUN"])
        .fails(2, &["NOUN", "N, PST, V"]);
    folder
        .pipe("swum,swim\n", &["build", "-", "-o", "plain.ntv"])
        .ok();
    folder
        .ntvit(&["lookup", "plain.ntv", "--rank"])
        .fails(1, &["no counts", "--count-repeats"]);
}

#[test]
fn first_mistakes_get_a_pointer() {
    let folder = with_dictionary();
    folder.write("tokens.txt", "saw\n");
    folder
        .ntvit(&["lookup", "d.ntv", "tokens.txt"])
        .fails(0, &["ntvit lookup d.ntv < tokens.txt"]);
    folder
        .ntvit(&["lookup", "saw", "d.ntv"])
        .fails(1, &["ntvit lookup d.ntv saw"]);
    folder
        .ntvit(&["lookup", "-i", "d.ntv"])
        .fails(2, &["--reverse"]);
    folder.write("saw", "");
    assert_eq!(folder.ntvit(&["lookup", "d.ntv", "saw"]).stderr, "");
}

#[test]
fn words_come_in_mac_and_dos_code_pages() {
    let folder = with_dictionary();
    for (bytes, name) in [
        (b"caf\x8es\n", "macroman"),
        (b"caf\x82s\n", "cp850"),
        (b"caf\x82s\n", "IBM437"),
    ] {
        for arguments in [
            &["lookup", "d.ntv"][..],
            &["lookup", "d.ntv", "--encoding", name],
        ] {
            assert_eq!(
                folder.pipe(bytes, arguments).ok(),
                "cafés\tcafé+N\n\n",
                "{name}"
            );
        }
    }
}

#[test]
fn a_generator_guesses_only_the_forms_that_are_not_listed() {
    let folder = Folder::new();
    let verbs = [
        "walk", "talk", "jump", "climb", "lift", "rain", "snow", "call", "cook", "help",
    ];
    let rows = verbs.map(|verb| format!("{verb}ed,{verb},V;PST\n{verb}s,{verb},V;PRS\n"));
    folder.write(
        "list.csv",
        format!("form,lemma,tags\nwent,go,V;PST\n{}", rows.concat()),
    );
    folder
        .ntvit(&["build", "list.csv", "--generator", "-o", "d.ntv"])
        .ok();
    let asked =
        "ntvit lookup d.ntv --reverse --guess blorf+V+PST go+PST+V blorf blorf+X | cut -f1-3";
    assert_eq!(
        folder.shell(asked).ok(),
        "blorf+V+PST\tblorfed\tguess\n\ngo+PST+V\twent\n\nblorf\t+?\n\nblorf+X\t+?\n\n"
    );
    let test = "form,lemma,tags\nkicks,kick,V;PRS\nwent,go,V;PST\n";
    let score = folder.pipe(test, &["eval", "d.ntv", "-", "--reverse"]).ok();
    assert!(score.starts_with("all     100.0%  2 of 2"), "{score}");
    folder
        .ntvit(&["lookup", "d.ntv", "--guess", "x"])
        .fails(1, &["--guesser"]);
    folder
        .pipe(
            "walked,walk\n",
            &["build", "-", "--generator", "-o", "e.ntv"],
        )
        .fails(1, &["tags"]);
}

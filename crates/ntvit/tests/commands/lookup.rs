//! Tests the flags of `ntvit lookup`, and its advice for the mistakes that newcomers make.

use crate::common::Folder;

/// A folder with the dictionary `d.ntv`, in which `saw` is twice a verb and once a noun.
fn with_dictionary() -> Folder {
    let folder = Folder::new();
    let list = "form,lemma,tags\nsaw,saw,N\nsaw,see,V;PST\nsaw,see,V;PST\ncafés,café,N\n";
    let build = "build - --count-repeats --with-lemmas -o d.ntv";
    folder.pipe_line(list, build).ok();
    folder
}

#[test]
fn ranks_filters_and_falls_back() {
    let folder = with_dictionary();
    for (arguments, expected) in [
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
        let answers = folder.ntvit_line(&format!("lookup d.ntv {arguments}")).ok();
        assert_eq!(answers, expected);
    }
}

#[test]
fn an_unknown_tag_is_refused_with_the_known_ones() {
    let outcome = with_dictionary().ntvit_line("lookup d.ntv saw --tag NOUN");
    outcome.fails(2, &["NOUN", "N, PST, V"]);
}

#[test]
fn ranking_needs_counts() {
    let folder = Folder::new();
    folder.pipe_line("swum,swim\n", "build - -o plain.ntv").ok();
    let outcome = folder.ntvit_line("lookup plain.ntv --rank");
    outcome.fails(1, &["no counts", "--count-repeats"]);
}

#[test]
fn first_mistakes_get_a_pointer() {
    let folder = with_dictionary();
    folder.write("tokens.txt", "saw\n");
    let file_as_word = folder.ntvit_line("lookup d.ntv tokens.txt");
    file_as_word.warns(&["ntvit lookup d.ntv < tokens.txt"]);

    let wrong_order = folder.ntvit_line("lookup saw d.ntv");
    wrong_order.fails(1, &["ntvit lookup d.ntv saw"]);

    let flookups_flag = folder.ntvit_line("lookup -i d.ntv");
    flookups_flag.fails(2, &["--reverse"]);

    // A word that the dictionary lists is no mistake, even if a file has its name.
    folder.write("saw", "");
    assert_eq!(folder.ntvit_line("lookup d.ntv saw").stderr, "");
}

#[test]
fn words_come_in_mac_and_dos_code_pages() {
    let folder = with_dictionary();
    for (bytes, encoding) in [
        (b"caf\x8es\n", "macroman"),
        (b"caf\x82s\n", "cp850"),
        (b"caf\x82s\n", "IBM437"),
    ] {
        let detected = folder.pipe_line(bytes, "lookup d.ntv");
        assert_eq!(detected.ok(), "cafés\tcafé+N\n\n", "{encoding}");
        let named = folder.pipe_line(bytes, &format!("lookup d.ntv --encoding {encoding}"));
        assert_eq!(named.ok(), "cafés\tcafé+N\n\n", "{encoding}");
    }
}

#[test]
fn a_generator_guesses_only_the_forms_that_are_not_listed() {
    let mut list = String::from("form,lemma,tags\nwent,go,V;PST\n");
    for verb in "walk talk jump climb lift rain snow call cook help".split(' ') {
        list += &format!("{verb}ed,{verb},V;PST\n{verb}s,{verb},V;PRS\n");
    }
    let folder = Folder::new();
    folder.write("list.csv", list);
    folder
        .ntvit_line("build list.csv --generator -o d.ntv")
        .ok();

    // `cut` removes the cost of the guess.
    let lookup =
        "ntvit lookup d.ntv --reverse --guess blorf+V+PST go+PST+V blorf blorf+X | cut -f1-3";
    assert_eq!(
        folder.shell(lookup).ok(),
        "blorf+V+PST\tblorfed\tguess\n\ngo+PST+V\twent\n\nblorf\t+?\n\nblorf+X\t+?\n\n"
    );

    let test_list = "form,lemma,tags\nkicks,kick,V;PRS\nwent,go,V;PST\n";
    let score = folder.pipe_line(test_list, "eval d.ntv - --reverse").ok();
    assert!(score.starts_with("all     100.0%  2 of 2"), "{score}");

    let guess_at_lemma = folder.ntvit_line("lookup d.ntv --guess x");
    guess_at_lemma.fails(1, &["--guesser"]);
}

#[test]
fn a_generator_needs_tags() {
    let outcome = Folder::new().pipe_line("walked,walk\n", "build - --generator -o d.ntv");
    outcome.fails(1, &["tags"]);
}

//! `align --sets`, and the machines that `print` shows.

use crate::common::Folder;

const HEADER: &str = "set\tword\taligned\tcost\tproven_best\n";

fn sets(input: &str, flags: &[&str]) -> String {
    let table = Folder::new()
        .pipe(
            input,
            &[&["align", "-", "--substitute", "1"], flags].concat(),
        )
        .ok();
    table.strip_prefix(HEADER).unwrap().replace('\t', " ")
}

#[test]
fn a_table_of_words_is_aligned_by_row() {
    let second = "2 at _at 1 yes\n2 hat hat 1 yes\n";
    let expected = format!("1 cat cat 3 yes\n1 cot cot 3 yes\n1 cut cut 3 yes\n{second}");
    assert_eq!(sets("cat,cot,cut\nat,,hat\n", &["--sets"]), expected);
    assert_eq!(
        sets("English,Dutch,German\nat,,hat\n", &["--sets", "--header"]),
        second
    );
    assert_eq!(
        sets("CAT,COT,CUT\nAT,,HAT\n", &["--sets"]).to_lowercase(),
        expected
    );
    assert_eq!(
        sets("at\that\n", &["--sets=rows"]),
        second.replace("2 ", "1 ")
    );
}

#[test]
fn the_proof_is_a_boolean_only_in_json() {
    let printed = |words: &str, format| {
        Folder::new()
            .pipe(words, &["align", "-", "--sets=rows", "--format", format])
            .ok()
    };
    let too_many = Vec::from_iter((0..200).map(|number| format!("w{number}"))).join(",");
    assert!(printed("cat,cot,cut", "jsonl").ends_with("\"proven_best\":true}\n"));
    assert!(printed(&too_many, "jsonl").ends_with("\"proven_best\":false}\n"));
    assert!(printed("cat,cot,cut", "csv").ends_with(",\"yes\"\r\n"));
}

#[test]
fn a_title_is_skipped_and_a_header_doubted() {
    let run = |top: &str, flags: &[&str]| {
        let table = format!("{top}hand,hant,hand\nfish,vis,fisch\nwater,water,wasser\n");
        let outcome = Folder::new().pipe(table, &[&["align", "-", "--sets=rows"], flags].concat());
        let warnings = ["as a title", "may be a header"].map(|text| outcome.stderr.contains(text));
        (
            outcome
                .ok()
                .lines()
                .nth(1)
                .unwrap()
                .split('\t')
                .nth(1)
                .unwrap()
                .to_owned(),
            warnings,
        )
    };
    let cases: [(&str, &[&str], &str, [bool; 2]); 8] = [
        ("", &[], "hand", [false, false]),
        ("Germanic cognates,,\n", &[], "hand", [true, false]),
        (
            "Germanic cognates,,\n",
            &["--no-header"],
            "Germanic cognates",
            [false, false],
        ),
        ("english,dutch,german\n", &[], "english", [false, true]),
        ("word1,word2,word3\n", &[], "word1", [false, true]),
        (
            "english,dutch,german\n",
            &["--no-header"],
            "english",
            [false, false],
        ),
        (
            "Cognates,,\n,,\nEnglish,Dutch,German\n",
            &[],
            "English",
            [true, true],
        ),
        (
            "Cognates,,\n,,\nEnglish,Dutch,German\n",
            &["--header"],
            "hand",
            [true, false],
        ),
    ];
    for (top, flags, first_word, warnings) in cases {
        assert_eq!(
            run(top, flags),
            (first_word.to_owned(), warnings),
            "{top} {flags:?}"
        );
    }
}

#[test]
fn a_list_is_aligned_by_lemma() {
    let expected = "sing sang sang_ 2 yes\nsing sings sings 2 yes\ngo went went 0 yes\n";
    let lists = [
        "sang\tsing\nwent\tgo\nsings\tsing\nsang\tsing\n",
        "sang\tsing\tV;PST\nwent\tgo\tV;PST\nsings\tsing\tV;3;SG\n",
        "lemma,form,note\nsing,sang,past\ngo,went,past\nsing,sings,present\n",
    ];
    for list in lists {
        assert_eq!(sets(list, &["--sets"]), expected);
    }
    let small_tags = String::from_iter("abcde".chars().map(|last| format!("go{last}\tgo\tverb\n")));
    assert!(sets(&small_tags, &["--sets"]).starts_with("go goa goa 10 yes\n"));
    let named = "x\tsing\tsang\nx\tgo\twent\nx\tsing\tsings\n";
    assert_eq!(
        sets(named, &["--sets", "--columns", "-,lemma,inflected"]),
        expected
    );
}

#[test]
fn a_tag_is_not_aligned_as_a_word() {
    let expected = "cat cats cats 0 yes\ndog dogs dogs 0 yes\n";
    for list in [
        "cats,cat,n:pl\ndogs,dog,n:pl\n",
        "cats,n:pl,cat\ndogs,n:pl,dog\n",
    ] {
        assert_eq!(sets(list, &["--sets"]), expected, "{list}");
    }
}

#[test]
fn a_bad_set_is_named_and_an_unproven_one_marked() {
    let (folder, table) = (Folder::new(), "a,b,c\nlonger,b,c\n\"x\ty\",b,c\n");
    let flags = [
        "align",
        "-",
        "--sets",
        "--max-length",
        "4",
        "--delimiter",
        "comma",
    ];
    folder
        .pipe(table, &flags)
        .fails(1, &["set \"2\"", "--max-length", "--skip-bad"]);
    let outcome = folder.pipe(table, &[&flags[..], &["--skip-bad"]].concat());
    assert!(outcome.stderr.contains("skipped 2 sets"));
    assert_eq!(outcome.ok().lines().count(), 4);
    folder
        .pipe(table, &["align", "-", "--sets", "--forbid", "D"])
        .fails(2, &["two words"]);

    let hard = "abcde,edcba,badce,cdeab,dbeac,ecadb\n";
    let outcome = folder.pipe(hard, &["align", "-", "--sets", "--max-nodes", "2000"]);
    assert!(outcome.stderr.contains("not proven best"));
    assert_eq!(outcome.ok().matches("\tno\n").count(), 6);
}

#[test]
fn a_printed_machine_gives_the_alignment_when_it_is_run() {
    let folder = Folder::new();
    for model in ["paper", "stems", "sounds"] {
        for words in [&["holte", "halen"][..], &["kat", "ot", "kuts"]] {
            folder
                .ntvit(&[&["print", "--model", model, "-o", "m.att"], words].concat())
                .ok();
            let [tapes, input] = if words.len() == 2 {
                ["5", "1,2"]
            } else {
                ["6", "1,2,3"]
            };
            let run = folder
                .pipe(
                    words.join("\t"),
                    &["run", "m.att", "--tapes", tapes, "--input", input],
                )
                .ok();
            let shown = folder
                .ntvit(&[&["show", "--model", model], words].concat())
                .ok();
            assert!(
                run.split_whitespace()
                    .eq(shown.split_whitespace().filter(|&word| word != "cost")),
                "{run}{shown}"
            );
        }
    }
    folder
        .ntvit(&["print", "--model", "stems", "holte"])
        .fails(2, &["two or more words"]);
}

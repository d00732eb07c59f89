//! Tests `align --sets`, and the machines that `print` shows.
//!
//! A *set* is any number of words that are aligned together: a row of a table, or a lemma's forms.

use crate::common::Folder;

const HEADER: &str = "set\tword\taligned\tcost\tproven_best\n";

/// The table that `align` prints for `input`, without its header and with spaces for its tabs.
fn sets(input: &str, flags: &[&str]) -> String {
    let args = [&["align", "-", "--substitute", "1"], flags].concat();
    let table = Folder::new().pipe(input, &args).ok();
    table.strip_prefix(HEADER).unwrap().replace('\t', " ")
}

#[test]
fn a_table_of_words_is_aligned_by_row() {
    let second_set = "2 at _at 1 yes\n2 hat hat 1 yes\n";
    let both_sets = format!("1 cat cat 3 yes\n1 cot cot 3 yes\n1 cut cut 3 yes\n{second_set}");
    assert_eq!(sets("cat,cot,cut\nat,,hat\n", &["--sets"]), both_sets);

    let with_header = sets("English,Dutch,German\nat,,hat\n", &["--sets", "--header"]);
    assert_eq!(with_header, second_set);
    let in_capitals = sets("CAT,COT,CUT\nAT,,HAT\n", &["--sets"]);
    assert_eq!(in_capitals.to_lowercase(), both_sets);
    let two_columns = sets("at\that\n", &["--sets=rows"]);
    assert_eq!(two_columns, second_set.replace("2 ", "1 "));
}

fn printed(row: &str, format: &str) -> String {
    let args = ["align", "-", "--sets=rows", "--format", format];
    Folder::new().pipe(row, &args).ok()
}

#[test]
fn the_proof_is_a_boolean_only_in_json() {
    let words: Vec<String> = (0..200).map(|number| format!("w{number}")).collect();
    let too_many = words.join(",");
    assert!(printed("cat,cot,cut", "jsonl").ends_with("\"proven_best\":true}\n"));
    assert!(printed(&too_many, "jsonl").ends_with("\"proven_best\":false}\n"));
    assert!(printed("cat,cot,cut", "csv").ends_with(",\"yes\"\r\n"));
}

/// A phrase of the warning that a line was skipped as a title.
const TITLE: &str = "as a title";
/// A phrase of the warning that the first set may be a header.
const DOUBT: &str = "may be a header";

/// Aligns a table that has the lines `top` above three sets. Checks the first word that is aligned,
/// and which of the two warnings are given.
#[track_caller]
fn assert_top_is_read(top: &str, flags: &[&str], first_word: &str, warnings: &[&str]) {
    let table = format!("{top}hand,hant,hand\nfish,vis,fisch\nwater,water,wasser\n");
    let args = [&["align", "-", "--sets=rows"], flags].concat();
    let outcome = Folder::new().pipe(table, &args);
    for warning in [TITLE, DOUBT] {
        let is_given = outcome.stderr.contains(warning);
        assert_eq!(is_given, warnings.contains(&warning), "{warning}");
    }
    let printed = outcome.ok();
    let first_row = printed.lines().nth(1).unwrap();
    assert_eq!(first_row.split('\t').nth(1), Some(first_word));
}

#[test]
fn a_title_is_skipped_and_a_header_doubted() {
    assert_top_is_read("", &[], "hand", &[]);

    let title = "Germanic cognates,,\n";
    assert_top_is_read(title, &[], "hand", &[TITLE]);
    assert_top_is_read(title, &["--no-header"], "Germanic cognates", &[]);

    let header = "english,dutch,german\n";
    assert_top_is_read(header, &[], "english", &[DOUBT]);
    assert_top_is_read(header, &["--no-header"], "english", &[]);
    assert_top_is_read("word1,word2,word3\n", &[], "word1", &[DOUBT]);

    let both = "Cognates,,\n,,\nEnglish,Dutch,German\n";
    assert_top_is_read(both, &[], "English", &[TITLE, DOUBT]);
    assert_top_is_read(both, &["--header"], "hand", &[TITLE]);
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
    let small_tags: String = ('a'..='e')
        .map(|ending| format!("go{ending}\tgo\tverb\n"))
        .collect();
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
fn a_colon_for_a_long_vowel_does_not_make_a_word_a_tag() {
    let list = "hund,kelb,mu:k\nwasser,may,su:\nhaus,dar,bɛ:t\n";
    assert_eq!(sets(list, &["--sets"]), sets(list, &["--sets=rows"]));
}

#[test]
fn a_bad_set_is_named_or_skipped() {
    let folder = Folder::new();
    let table = "a,b,c\nlonger,b,c\n\"x\ty\",b,c\n";
    let mut args = vec![
        "align",
        "-",
        "--sets",
        "--max-length=4",
        "--delimiter=comma",
    ];
    let strict = folder.pipe(table, &args);
    strict.fails(1, &["set \"2\"", "--max-length", "--skip-bad"]);

    args.push("--skip-bad");
    let skipping = folder.pipe(table, &args);
    assert!(skipping.stderr.contains("skipped 2 sets"));
    assert_eq!(skipping.ok().lines().count(), 4);

    let filtered = folder.pipe(table, &["align", "-", "--sets", "--forbid", "D"]);
    filtered.fails(2, &["two words"]);
}

#[test]
fn an_unproven_set_is_marked() {
    let hard = "abcde,edcba,badce,cdeab,dbeac,ecadb\n";
    let outcome = Folder::new().pipe(hard, &["align", "-", "--sets", "--max-nodes", "2000"]);
    assert!(outcome.stderr.contains("not proven best"));
    assert_eq!(outcome.ok().matches("\tno\n").count(), 6);
}

/// Checks that running the machine that is printed for `words` gives what `show` gives.
fn assert_printed_machine_aligns(model: &str, words: &[&str], tapes: &str, input_tapes: &str) {
    let folder = Folder::new();
    let print = [&["print", "--model", model, "-o", "m.att"], words].concat();
    folder.ntvit(&print).ok();
    let run = ["run", "m.att", "--tapes", tapes, "--input", input_tapes];
    let from_run = folder.pipe(words.join("\t"), &run).ok();
    let show = [&["show", "--model", model], words].concat();
    let shown = folder.ntvit(&show).ok();

    let run_fields: Vec<&str> = from_run.split_whitespace().collect();
    let mut shown_fields: Vec<&str> = shown.split_whitespace().collect();
    shown_fields.retain(|&field| field != "cost");
    assert_eq!(run_fields, shown_fields, "{model}");
}

#[test]
fn a_printed_machine_gives_the_alignment_when_it_is_run() {
    for model in ["paper", "stems", "sounds"] {
        assert_printed_machine_aligns(model, &["holte", "halen"], "5", "1,2");
        assert_printed_machine_aligns(model, &["kat", "ot", "kuts"], "6", "1,2,3");
    }
    let one_word = Folder::new().ntvit(&["print", "--model", "stems", "holte"]);
    one_word.fails(2, &["two or more words"]);
}

//! Tests built-in models that are adapted to a list, as by `learn --model`, and their files.

use fastrand::Rng;
use ntvit::alignment::{Cost, LearnedModel, Learner, Model};
use ntvit::files::TableFormat;
use ntvit::{Aligner, WordList};

use crate::common::{Folder, Outcome};

/// An adapted model in the first version of the file format.
const VERSION_1: &str = include_str!("version-1.ntm");

/// Words and their dialect forms, which always have a glottal stop for s, and sometimes g for k and
/// f for p.
fn dialect_pairs() -> Vec<(String, String)> {
    let mut random = Rng::with_seed(1);
    let mut pairs = Vec::new();
    for _ in 0..200 {
        let mut word = String::new();
        for choices in ["pmkst", "aiu", "slnb", "aiu"] {
            let letter = random.choice(choices.bytes()).unwrap();
            word.push(char::from(letter));
        }
        let mut in_dialect = word.replace('s', "ʔ");
        if random.u8(..4) == 0 {
            in_dialect = in_dialect.replace('k', "g").replace('p', "f");
        }
        pairs.push((word, in_dialect));
    }
    pairs
}

fn adapt(model: Model, pairs: &[(String, String)]) -> LearnedModel {
    let mut list = WordList::from_pairs(pairs.to_vec());
    Learner::new().model(model).learn(&mut list).unwrap()
}

fn cost(aligner: &Aligner, first: &str, second: &str) -> Cost {
    aligner.align(first, second).unwrap().cost()
}

#[test]
fn a_regular_correspondence_gets_cheaper_and_so_do_its_like() {
    let built_in = Aligner::builder().model(Model::Sounds).build().unwrap();
    let mut pairs = dialect_pairs();
    pairs.push(("ʃa".into(), "ʃa".into()));
    let model = adapt(Model::Sounds, &pairs);
    let adapted = model.aligner().build().unwrap();
    for word in ["pasa", "pasʲːa", "paʃa"] {
        let before = cost(&built_in, word, "paʔa");
        let after = cost(&adapted, word, "paʔa");
        assert!(after < before, "{word}\n{model}");
    }
    // The list has none of these sounds.
    assert_eq!(cost(&built_in, "ʙœɬ", "ɱøʎ"), cost(&adapted, "ʙœɬ", "ɱøʎ"));

    pairs.reverse();
    assert_eq!(adapt(Model::Sounds, &pairs).to_string(), model.to_string());
}

/// The table of the alignments of `pairs` under `model`, which is not saved and read back first.
fn table_of(model: &LearnedModel, pairs: &[(String, String)]) -> Vec<u8> {
    let aligner = model.aligner().build().unwrap();
    let mut list = WordList::from_pairs(pairs.to_vec());
    let mut table = Vec::new();
    aligner
        .write_table(&mut list, TableFormat::Tsv, &mut table)
        .unwrap();
    table
}

#[test]
fn the_file_works_alone_on_every_engine() {
    let mut pairs = dialect_pairs();
    // These pairs have the characters that the file must escape.
    for number in 10..50 {
        pairs.push((format!("a#{number}a \\_"), format!("a_{number}a")));
    }
    let mut list = String::new();
    for (first, second) in &pairs {
        list.push_str(&format!("{first}\t{second}\n"));
    }
    let folder = Folder::new();
    folder.write("a.tsv", list);

    for base in [Model::Stems, Model::Sounds] {
        let learn = ["learn", "a.tsv", "--model", base.name(), "-o", "m.ntm"];
        folder.ntvit(&learn).ok();
        let model = adapt(base, &pairs);
        assert_eq!(folder.text("m.ntm"), model.to_string());

        let expected = table_of(&model, &pairs);
        for engine in ["auto", "sparse"] {
            let align = ["align", "a.tsv", "--machine", "m.ntm", "--engine", engine];
            assert_eq!(folder.ntvit(&align).ok().as_bytes(), expected);
        }
        let show = ["show", "--machine", "m.ntm", "pasa", "paʔa", "pas"];
        assert!(folder.ntvit(&show).ok().starts_with("pasa\npaʔa\npas_\n"));
        let printed = folder.ntvit(&["print", "m.ntm", "pasa", "paʔa"]).ok();
        assert!(printed.contains("s\tʔ\ts\tʔ\tS"));
    }
}

/// Aligns a pair under the model with this text. The step from `t͡ʃʰ` to `k` is the one that
/// `VERSION_1` makes cheaper by 1.5.
fn show_with(model: &str) -> Outcome {
    let folder = Folder::new();
    folder.write("m.ntm", model);
    folder.ntvit(&["show", "--machine", "m.ntm", "t͡ʃʰ a", "k a"])
}

fn cost_with(model: &str) -> f64 {
    let shown = show_with(model).ok();
    let last_word = shown.split_whitespace().last().unwrap();
    last_word.parse().unwrap()
}

#[test]
fn the_first_version_of_the_file_is_read() {
    let without_change = VERSION_1.replace("-1.5", "0");
    let saving = cost_with(&without_change) - cost_with(VERSION_1);
    assert!((saving - 1.5).abs() < 1e-9);

    let saved_on_windows = format!("\u{feff}{}", VERSION_1.replace('\n', "\r\n"));
    assert_eq!(show_with(&saved_on_windows).ok(), show_with(VERSION_1).ok());
}

#[test]
fn damage_to_the_file_is_named() {
    let cases = [
        ("model 1", "model 2", "line 1: this model needs a newer"),
        ("sounds", "noises", "line 2"),
        ("-1.5", "NaN", "line 8"),
        ("h\t_", "k\tʧ", "line 9"),
        ("h\t_", "t͡ʃ\tk", "line 9"),
        ("h\t_", "_\t_", "line 9"),
    ];
    for (right, wrong, message) in cases {
        show_with(&VERSION_1.replace(right, wrong)).fails(1, &["m.ntm", message]);
    }
}

#[test]
fn a_learned_model_that_other_symbols_cannot_read_names_the_right_ones() {
    let folder = Folder::new();
    folder.write("a.tsv", "form\tlemma\nch a t\tch a\n");
    let learn = ["learn", "a.tsv", "--symbols", "spaces", "-o", "phones.ntm"];
    folder.ntvit(&learn).ok();
    let shown = folder.ntvit(&["show", "ch a", "a", "--machine", "phones.ntm"]);
    shown.fails(1, &["phones.ntm", "--symbols spaces,spaces"]);
}

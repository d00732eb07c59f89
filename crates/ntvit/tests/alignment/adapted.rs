//! `learn --model`.

use fastrand::Rng;
use ntvit::Aligner;
use ntvit::WordList;
use ntvit::alignment::{Learner, Model};

use crate::common::Folder;

/// A dialect always has a glottal stop for s, and sometimes g for k and f for p.
fn dialect_pairs() -> Vec<(String, String)> {
    let mut random = Rng::with_seed(1);
    Vec::from_iter((0..200).map(|_| {
        let mut pick = |from: &str| random.choice(Vec::from_iter(from.chars())).unwrap();
        let word = String::from_iter([pick("pmkst"), pick("aiu"), pick("slnb"), pick("aiu")]);
        let voiced = random.u8(..4) == 0;
        let other = word
            .replace('s', "ʔ")
            .replace('k', if voiced { "g" } else { "k" });
        (word, other.replace('p', if voiced { "f" } else { "p" }))
    }))
}

#[test]
fn a_regular_correspondence_gets_cheaper_and_so_do_its_like() {
    let built_in = Aligner::builder().model(Model::Sounds).build().unwrap();
    let mut pairs = dialect_pairs();
    pairs.push(("ʃa".into(), "ʃa".into()));
    let model = Learner::new()
        .model(Model::Sounds)
        .learn(&mut WordList::from_pairs(pairs.clone()))
        .unwrap();
    let adapted = model.aligner().build().unwrap();
    let costs = |a, b| [&built_in, &adapted].map(|aligner| aligner.align(a, b).unwrap().cost());
    for (a, b) in [("pasa", "paʔa"), ("pasʲːa", "paʔa"), ("paʃa", "paʔa")] {
        assert!(costs(a, b)[1] < costs(a, b)[0], "{a}\n{model}");
    }
    assert_eq!(costs("ʙœɬ", "ɱøʎ")[0], costs("ʙœɬ", "ɱøʎ")[1]);
    pairs.reverse();
    assert_eq!(
        Learner::new()
            .model(Model::Sounds)
            .learn(&mut WordList::from_pairs(pairs))
            .unwrap()
            .to_string(),
        model.to_string()
    );
}

#[test]
fn the_file_works_alone_on_every_engine() {
    let folder = Folder::new();
    let mut pairs = dialect_pairs();
    pairs.extend((10..50).map(|number| (format!("a#{number}a \\_"), format!("a_{number}a"))));
    folder.write(
        "a.tsv",
        String::from_iter(pairs.iter().map(|(a, b)| format!("{a}\t{b}\n"))),
    );
    for model in [Model::Stems, Model::Sounds] {
        folder
            .ntvit(&["learn", "a.tsv", "--model", model.name(), "-o", "m.ntm"])
            .ok();
        let direct = Learner::new()
            .model(model)
            .learn(&mut WordList::from_pairs(pairs.clone()))
            .unwrap();
        assert_eq!(folder.text("m.ntm"), direct.to_string());
        let mut expected = Vec::new();
        let (aligner, mut list) = (
            direct.aligner().build().unwrap(),
            WordList::from_pairs(pairs.clone()),
        );
        aligner
            .write_table(&mut list, ntvit::files::TableFormat::Tsv, &mut expected)
            .unwrap();
        for engine in ["auto", "sparse"] {
            let table = folder
                .ntvit(&["align", "a.tsv", "--machine", "m.ntm", "--engine", engine])
                .ok();
            assert_eq!(table.as_bytes(), expected);
        }
        assert!(
            folder
                .ntvit(&["show", "--machine", "m.ntm", "pasa", "paʔa", "pas"])
                .ok()
                .starts_with("pasa\npaʔa\npas_\n")
        );
        assert!(
            folder
                .ntvit(&["print", "m.ntm", "pasa", "paʔa"])
                .ok()
                .contains("s\tʔ\ts\tʔ\tS")
        );
    }
}

#[test]
fn the_first_version_of_the_file_is_read_and_damage_is_named() {
    let (folder, file) = (Folder::new(), include_str!("version-1.ntm"));
    let show = |text: &str| {
        folder.write("m.ntm", text);
        folder.ntvit(&["show", "--machine", "m.ntm", "t͡ʃʰ a", "k a"])
    };
    let cost = |text: &str| {
        show(text)
            .ok()
            .split_whitespace()
            .last()
            .unwrap()
            .parse::<f64>()
            .unwrap()
    };
    assert!((cost(&file.replace("-1.5", "0")) - cost(file) - 1.5).abs() < 1e-9);
    assert_eq!(
        show(&format!("\u{feff}{}", file.replace('\n', "\r\n"))).ok(),
        show(file).ok()
    );
    let damage = [
        ("model 1", "model 2", "line 1: this model needs a newer"),
        ("sounds", "noises", "line 2"),
        ("-1.5", "NaN", "line 8"),
        ("h\t_", "k\tʧ", "line 9"),
        ("h\t_", "t͡ʃ\tk", "line 9"),
        ("h\t_", "_\t_", "line 9"),
    ];
    for (right, wrong, message) in damage {
        show(&file.replace(right, wrong)).fails(1, &["m.ntm", message]);
    }
}

#[test]
fn a_learned_model_that_other_symbols_cannot_read_names_its_own() {
    let folder = Folder::new();
    folder.write("phones.tsv", "form\tlemma\nch a t\tch a\n");
    folder
        .ntvit(&[
            "learn",
            "phones.tsv",
            "--symbols",
            "spaces",
            "-o",
            "phones.ntm",
        ])
        .ok();
    let shown = folder.ntvit(&["show", "ch a", "a", "--machine", "phones.ntm"]);
    shown.fails(1, &["phones.ntm", "--symbols spaces,spaces"]);
}

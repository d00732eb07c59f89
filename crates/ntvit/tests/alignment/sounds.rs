//! Tests the model for phonetic transcriptions on pairs whose right alignment is known.

use ntvit::Aligner;
use ntvit::alignment::Model;

use crate::common::Folder;

#[test]
fn like_sounds_pair_and_weak_ones_are_lost() {
    let aligner = Aligner::builder()
        .model(Model::Sounds)
        .gap("-")
        .build()
        .unwrap();
    let cases = [
        ["ˈtɔxtər", "ˈdɔː-tə-"],
        ["ˈt͡saːn-", "ˈtʰand"],
        ["ˈfatər", "ˈpater"],
        ["-stato", "estaðo"],
        ["hʊnt", "-ɔnd"],
        ["nɔkte", "nɔ-te"],
        ["ʂan⁵⁵ʂuei²¹⁴", "sã-⁴⁴sɿ⁵³"],
        ["ma⁵⁵---tʰi³¹", "ma⁵¹kə⁵⁵tʰi³¹"],
        ["kv̩³³-", "kʰu²¹ʔ"],
        ["ˈbɪt-n̩", "ˈbɪtən"],
        ["ˈkʷʼaːi̯t", "ˈqɑd"],
    ];
    for aligned in cases {
        let first = aligned[0].replace('-', "");
        let second = aligned[1].replace('-', "");
        let there = aligner.align(&first, &second).unwrap();
        let back = aligner.align(&second, &first).unwrap();
        assert_eq!([there.aligned_inflected(), there.aligned_lemma()], aligned);
        assert_eq!([back.aligned_lemma(), back.aligned_inflected()], aligned);
        assert_eq!(there.cost(), back.cost());
    }
}

#[test]
fn a_dictionary_keeps_its_sounds() {
    let folder = Folder::new();
    folder.write("a.tsv", "ˈhɔɪzɐ\tˈhaʊs\nˈt͡sɛːnə\tˈt͡saːn\n");
    folder
        .ntvit(&["build", "a.tsv", "--model", "sounds", "-o", "a.ntv"])
        .ok();
    assert_eq!(
        folder.ntvit(&["lookup", "a.ntv", "ˈt͡sɛːnə"]).ok(),
        "ˈt͡sɛːnə\tˈt͡saːn\n\n"
    );
}

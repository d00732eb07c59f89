//! Tests the model `stems`, which is for written words, on pairs whose right alignment is known.
//!
//! An alignment is given by its steps: K keeps, S substitutes, D deletes and I inserts.

use ntvit::Aligner;
use ntvit::alignment::Model;
use ntvit::machine::Engine;

#[test]
fn a_stem_stays_whole_on_every_engine() {
    let cases = [
        ("gegeben", "geben", "DDKKKKK"),
        ("unnerve", "nerve", "DDKKKKK"),
        ("holte", "holen", "KKKDDII"),
        ("gemacht", "machen", "DDKKKKDII"),
        ("sagtest", "sagen", "KKKDDDDII"),
        ("swum", "swim", "KKSK"),
        ("Häuser", "Haus", "KSKKDD"),
        ("Bäder", "Bad", "KSKDD"),
        ("Äpfel", "Apfel", "SKKKK"),
        ("feet", "foot", "KSSK"),
        ("met", "meet", "KKIK"),
        ("bot", "bieten", "KSIKII"),
        ("tried", "try", "KKDDDI"),
        ("книгами", "книга", "KKKKKDD"),
    ];
    for &engine in Engine::ALL {
        let aligner = Aligner::builder()
            .model(Model::Stems)
            .engine(engine)
            .build()
            .unwrap();
        for (inflected, lemma, ops) in cases {
            let alignment = aligner.align(inflected, lemma).unwrap();
            assert_eq!(alignment.ops(), ops, "{inflected}");
        }
    }
}

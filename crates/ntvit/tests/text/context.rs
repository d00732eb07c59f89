//! Dictionaries that come from running text.

use ntvit::Dictionary;
use ntvit::text::Lemmatizer;

use crate::common::{Folder, repository};
use crate::lemmatize;

/// Sentences of `form/lemma/tag` as CoNLL-U. A lemma that is left out is the form.
fn conllu(sentences: impl IntoIterator<Item = String>) -> String {
    let line = |(token, number): (&str, u32)| {
        let cells = Vec::from_iter(token.split('/'));
        let (lemma, tag) = (
            cells.get(1).unwrap_or(&cells[0]),
            cells.get(2).unwrap_or(&"_"),
        );
        format!("{number}\t{}\t{lemma}\t{tag}\t_\t_\t_\t_\t_\t_\n", cells[0])
    };
    sentences
        .into_iter()
        .map(|own| String::from_iter(own.split(' ').zip(1..).map(line)) + "\n")
        .collect()
}

fn built(treebank: &str, flags: &[&str]) -> Folder {
    let folder = Folder::new();
    folder.write("train.conllu", treebank);
    folder
        .ntvit(&[&["build", "train.conllu", "-o", "words.ntv"], flags].concat())
        .ok();
    folder
}

fn as_text(folder: &Folder, text: &str) -> String {
    lemmatize(folder, text, &["--format", "text"]).ok()
}

/// `saw` is a noun after a determiner and any adjective, and a verb after a pronoun.
fn saws(count: usize) -> Vec<String> {
    let sentence = |number: usize| match number % 3 {
        0 => format!(
            "the/the/DET big{}/big/ADJ saw/saw/NOUN fell/fall/VERB",
            number % 60
        ),
        _ => format!("we{}/we/PRON saw/see/VERB it/it/PRON", number % 60),
    };
    (0..count).map(sentence).collect()
}

#[test]
fn neighbours_outweigh_the_counts() {
    let folder = built(&conllu(saws(120)), &[]);
    assert!(
        folder
            .ntvit(&["info", "words.ntv"])
            .ok()
            .contains("context")
    );
    assert_eq!(
        as_text(&folder, "we1 saw the big3 saw"),
        "we see the big saw"
    );
    let tagged = lemmatize(&folder, "the\nbig3\nsaw\tVERB\n", &["--tokens"]).ok();
    assert!(tagged.ends_with("saw\tsee\texact\n"), "{tagged}");
}

#[test]
fn a_choice_passes_through_an_ambiguous_neighbour() {
    let sentences = ["a/a/A x/x/P y/one/R", "b/b/B x/x/Q y/two/S"];
    let folder = built(
        &conllu(sentences.repeat(20).into_iter().map(String::from)),
        &[],
    );
    assert_eq!(as_text(&folder, "a x y\nb x y"), "a x one\nb x two");
}

#[test]
fn neighbours_settle_a_word_without_the_help_of_tags() {
    let sentences = [
        "ella fue/ir a casa",
        "ella fue/ser muy buena",
        "él fue/ser muy alto",
    ];
    let folder = built(
        &conllu(sentences.repeat(10).into_iter().map(String::from)),
        &[],
    );
    assert_eq!(
        as_text(&folder, "él fue a casa\nella fue muy alto"),
        "él ir a casa\nella ser muy alto"
    );
}

#[test]
fn a_guess_keeps_a_capital_only_inside_a_sentence() {
    let mut random = fastrand::Rng::with_seed(1);
    let mut word = || String::from_iter((0..4).map(|_| random.lowercase()));
    let sentence = |_| {
        let (noun, name) = (word(), word());
        format!("B{noun}s/b{noun}/NOUN like/like/VERB B{name}s/B{name}/PROPN ././PUNCT")
    };
    let folder = built(&conllu((0..16).map(sentence)), &["--guesser"]);
    assert_eq!(
        as_text(&folder, "Blorts like Blorts. Bimmos like 1990"),
        "blort like Blort. bimmo like 1990"
    );
}

#[test]
fn neither_threads_nor_the_order_of_sentences_change_a_byte() {
    let (mut sentences, flags) = (saws(1500), ["--threads", "1"]);
    let folder = built(&conllu(sentences.clone()), &flags);
    fastrand::Rng::with_seed(1).shuffle(&mut sentences);
    assert!(
        folder.read("words.ntv")
            == built(&conllu(sentences), &["--threads", "3"]).read("words.ntv")
    );

    let text = "we1\nsaw\nthe\nbig3\nsaw\n".repeat(8000);
    let printed = lemmatize(
        &folder,
        &text,
        &["--tokens", "--format", "text", "--threads", "3"],
    )
    .ok();
    assert!(printed == "we\nsee\nthe\nbig\nsaw\n".repeat(8000));
}

#[test]
fn a_stored_model_keeps_its_meaning() {
    let dictionary = Dictionary::open(repository("crates/ntvit/tests/text/context-1.ntv")).unwrap();
    dictionary.check().unwrap();
    let tokens = Lemmatizer::new(&dictionary)
        .unwrap()
        .lemmatize("She leaves the leaves. We saw the saw.");
    let lemmas = Vec::from_iter(tokens.unwrap().into_iter().map(|token| token.lemma));
    assert_eq!(lemmas.join(" "), "she leave the leaf . we see the saw .");
}

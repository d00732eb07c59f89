//! Dictionaries that are built from running text, and so have a model of neighbouring words.

use ntvit::Dictionary;
use ntvit::text::Lemmatizer;

use crate::common::{Folder, repository};
use crate::{lemmas_of, lemmatize, rewritten};

/// Writes sentences of `form/lemma/tag` as CoNLL-U. A lemma that is left out is the form.
fn conllu(sentences: &[impl AsRef<str>]) -> String {
    let mut treebank = String::new();
    for sentence in sentences {
        for (number, token) in (1..).zip(sentence.as_ref().split(' ')) {
            let mut cells = token.split('/');
            let form = cells.next().unwrap();
            let lemma = cells.next().unwrap_or(form);
            let tag = cells.next().unwrap_or("_");
            treebank += &format!("{number}\t{form}\t{lemma}\t{tag}\t_\t_\t_\t_\t_\t_\n");
        }
        treebank.push('\n');
    }
    treebank
}

/// A folder in which `sentences` are built into `words.ntv`.
fn trained_on(sentences: &[impl AsRef<str>], flags: &[&str]) -> Folder {
    let folder = Folder::new();
    folder.write("train.conllu", conllu(sentences));
    let arguments = [&["build", "train.conllu", "-o", "words.ntv"], flags].concat();
    folder.ntvit(&arguments).ok();
    folder
}

/// Sentences in which *saw* is a noun after a determiner and any adjective, and twice as often a
/// verb after any pronoun.
fn sentences_with_saw(count: usize) -> Vec<String> {
    let mut sentences = Vec::new();
    for number in 0..count {
        let variant = number % 60;
        sentences.push(if number % 3 == 0 {
            format!("the/the/DET big{variant}/big/ADJ saw/saw/NOUN fell/fall/VERB")
        } else {
            format!("we{variant}/we/PRON saw/see/VERB it/it/PRON")
        });
    }
    sentences
}

fn random_stem(random: &mut fastrand::Rng) -> String {
    (0..4).map(|_| random.lowercase()).collect()
}

#[test]
fn neighbours_outweigh_the_counts() {
    let folder = trained_on(&sentences_with_saw(120), &[]);
    let info = folder.ntvit(&["info", "words.ntv"]).ok();
    assert!(info.contains("context"));
    assert_eq!(
        rewritten(&folder, "we1 saw the big3 saw"),
        "we see the big saw"
    );

    let tagged = lemmatize(&folder, "the\nbig3\nsaw\tVERB\n", &["--tokens"]).ok();
    assert!(tagged.ends_with("saw\tsee\texact\n"), "{tagged}");
}

#[test]
fn a_choice_passes_through_an_ambiguous_neighbour() {
    let sentences = ["a/a/A x/x/P y/one/R", "b/b/B x/x/Q y/two/S"];
    let folder = trained_on(&sentences.repeat(20), &[]);
    assert_eq!(rewritten(&folder, "a x y\nb x y"), "a x one\nb x two");
}

#[test]
fn neighbours_settle_a_word_without_the_help_of_tags() {
    let sentences = [
        "ella fue/ir a casa",
        "ella fue/ser muy buena",
        "él fue/ser muy alto",
    ];
    let folder = trained_on(&sentences.repeat(10), &[]);
    assert_eq!(
        rewritten(&folder, "él fue a casa\nella fue muy alto"),
        "él ir a casa\nella ser muy alto"
    );
}

#[test]
fn a_guess_keeps_a_capital_only_inside_a_sentence() {
    let mut random = fastrand::Rng::with_seed(1);
    let mut sentences = Vec::new();
    for _ in 0..16 {
        let noun = random_stem(&mut random);
        let name = random_stem(&mut random);
        sentences.push(format!(
            "B{noun}s/b{noun}/NOUN like/like/VERB B{name}s/B{name}/PROPN ././PUNCT"
        ));
    }
    let folder = trained_on(&sentences, &["--guesser"]);
    assert_eq!(
        rewritten(&folder, "Blorts like Blorts. Bimmos like 1990"),
        "blort like Blort. bimmo like 1990"
    );
}

#[test]
fn neither_threads_nor_the_order_of_sentences_change_a_byte() {
    let mut sentences = sentences_with_saw(1500);
    let in_order = trained_on(&sentences, &["--threads", "1"]);
    fastrand::Rng::with_seed(1).shuffle(&mut sentences);
    let shuffled = trained_on(&sentences, &["--threads", "3"]);
    // These comparisons avoid `assert_eq!`, which would print both sides in full.
    assert!(in_order.read("words.ntv") == shuffled.read("words.ntv"));

    let tokens = "we1\nsaw\nthe\nbig3\nsaw\n".repeat(8000);
    let flags = ["--tokens", "--format", "text", "--threads", "3"];
    let printed = lemmatize(&in_order, &tokens, &flags).ok();
    assert!(printed == "we\nsee\nthe\nbig\nsaw\n".repeat(8000));
}

#[test]
fn a_stored_model_keeps_its_meaning() {
    let dictionary = Dictionary::open(repository("crates/ntvit/tests/text/context-1.ntv")).unwrap();
    dictionary.check().unwrap();
    let lemmatizer = Lemmatizer::new(&dictionary).unwrap();
    let tokens = lemmatizer
        .lemmatize("She leaves the leaves. We saw the saw.")
        .unwrap();
    assert_eq!(
        lemmas_of(&tokens).join(" "),
        "she leave the leaf . we see the saw ."
    );
}

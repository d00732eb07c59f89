"""The component in spaCy, which finds it through the package's entry point."""

import os
import pickle

import pytest
import spacy
from spacy.language import Language

import ntvit

# spaCy makes a token of the second space.
TEXT = "Häuser  swam. We saw"
LEMMAS = ["Haus", " ", "swim", ".", "We", "see"]


def pipeline(**config: object) -> Language:
    """An English tokenizer, followed by the component with these settings."""
    nlp = spacy.blank("en")
    nlp.add_pipe("ntvit_lemmatizer", config=config)
    return nlp


def lemmas(nlp: Language) -> list[str]:
    """The lemmas that `nlp` gives to `TEXT`."""
    return [token.lemma_ for token in nlp(TEXT)]


@pytest.fixture
def nlp(words: ntvit.Dictionary) -> Language:
    words.save("words.ntv")
    return pipeline(dictionary="words.ntv")


def test_each_token_gets_its_lemma(nlp: Language) -> None:
    assert lemmas(nlp) == LEMMAS
    assert len(nlp("")) == 0
    nlp.add_pipe("sentencizer", first=True)
    assert lemmas(nlp) == LEMMAS
    docs = nlp.pipe([TEXT] * 4, n_process=2, batch_size=1)
    assert [[token.lemma_ for token in doc] for doc in docs] == [LEMMAS] * 4


def test_a_stored_pipeline_needs_no_other_file(nlp: Language) -> None:
    nlp.to_disk("pipeline")
    os.remove("words.ntv")
    assert lemmas(spacy.load("pipeline")) == LEMMAS
    assert lemmas(pipeline().from_bytes(nlp.to_bytes())) == LEMMAS
    assert lemmas(pickle.loads(pickle.dumps(nlp))) == LEMMAS


@pytest.mark.usefixtures("nlp")
def test_earlier_lemmas_can_be_kept() -> None:
    nlp = pipeline(dictionary="words.ntv", overwrite=False)
    doc = nlp.make_doc("swam saw")
    doc[0].lemma_ = "mine"
    assert [token.lemma_ for token in nlp(doc)] == ["mine", "see"]
    with pytest.raises(ntvit.SettingsError, match="dictionary"):
        pipeline()(TEXT)


def test_a_taggers_part_of_speech_chooses_the_lemma() -> None:
    ntvit.build([("saw", "saw", "N"), ("saw", "see", "V")]).save("saw.ntv")
    nlp = spacy.blank("en")
    component = nlp.add_pipe("ntvit_lemmatizer", config={"dictionary": "saw.ntv"})
    doc = spacy.tokens.Doc(nlp.vocab, words=["saw", " ", "saw"], pos=["VERB", "SPACE", "NOUN"])
    assert [token.lemma_ for token in component(doc)] == ["see", " ", "saw"]


def test_a_relative_path_starts_where_the_component_was_added(nlp: Language) -> None:
    os.mkdir("elsewhere")
    os.chdir("elsewhere")
    assert lemmas(nlp) == LEMMAS

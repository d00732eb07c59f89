#!/usr/bin/env python3
"""Make the data for the accuracy figures from clones of the repositories that publish it.

CLONES holds any of the GitHub repositories below, each under its own name. The right column
names the folders that are made from each in DATA.

    sigmorphon/conll2017            inflection, unseen
    sigmorphon/2020                 pronunciation
    lexibank/bdpa                   alignments
    sigmorphon/2022SegmentationST   alignments (the stems)
"""

import argparse
import shutil
import sys
from collections.abc import Iterable, Sequence
from itertools import combinations
from pathlib import Path

from measuring import as_tsv, crc32, read_rows

INFLECTED_LANGUAGES = [
    "arabic",
    "english",
    "finnish",
    "georgian",
    "german",
    "irish",
    "navajo",
    "russian",
    "spanish",
    "turkish",
]
PRONOUNCED_LANGUAGES = ["dut", "fre", "gre", "hun"]
FAMILIES = ["andean", "bulgarian", "dutch", "french", "japanese", "sinitic"]
# These rows of an alignment file annotate its columns, and are no words.
ANNOTATIONS = {"LOCAL", "SWAPS"}
GAP = "-"
MIN_WORDS_OF_SET = 3
PAIRS_PER_SET = 10

# The sounds and gaps of one word. The choice of pairs hashes its `repr`, so it must be a tuple.
AlignedWord = tuple[str, ...]


def write_rows(path: Path, rows: Iterable[Sequence[str]]) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(as_tsv(rows), "utf-8", newline="\n")


def is_test_lemma(lemma: str) -> bool:
    """Holds out a tenth of the lemmas, the same ones in every run."""
    return crc32(lemma) % 10 == 0


def split_by_lemma(language: str, data: Path) -> None:
    """Pools a language's files, and splits them so that every test lemma and test form is new."""
    train = set()
    test = set()
    for part in ("train-high", "dev", "test"):
        for lemma, form, tags in read_rows(data / f"inflection/{language}-{part}"):
            if is_test_lemma(lemma):
                test.add((form, lemma, tags))
            else:
                train.add((form, lemma, tags))
    trained_forms = {form for form, _, _ in train}
    unseen = [(form, lemma, tags) for form, lemma, tags in test if form not in trained_forms]
    write_rows(data / f"unseen/{language}.train.tsv", sorted(train))
    write_rows(data / f"unseen/{language}.test.tsv", sorted(unseen))


def convert_inflection(clone: Path, data: Path) -> None:
    """Copies each language's lists to `data/inflection`, and also splits them by lemma."""
    folder = data / "inflection"
    folder.mkdir(parents=True, exist_ok=True)
    for language in INFLECTED_LANGUAGES:
        for part in ("train-high", "train-medium", "dev"):
            shutil.copy(clone / f"all/task1/{language}-{part}", folder)
        answers = clone / f"answers/task1/{language}-uncovered-test"
        shutil.copy(answers, folder / f"{language}-test")
        split_by_lemma(language, data)


def convert_pronunciation(clone: Path, data: Path) -> None:
    """Writes each language's training and test lists to `data/pronunciation`."""
    for language in PRONOUNCED_LANGUAGES:
        for part in ("train", "test"):
            rows = read_rows(clone / f"task1/data/{part}/{language}_{part}.tsv")
            write_rows(data / f"pronunciation/{language}.{part}.tsv", rows)


def without_gaps(aligned: AlignedWord) -> str:
    return " ".join(sound for sound in aligned if sound != GAP)


def pair_row(first: AlignedWord, second: AlignedWord) -> list[str]:
    """Two words of a set, first plain and then aligned. Columns of two gaps are dropped."""
    columns = [column for column in zip(first, second, strict=True) if column != (GAP, GAP)]
    first_aligned = " ".join(sound for sound, _ in columns)
    second_aligned = " ".join(sound for _, sound in columns)
    return [without_gaps(first), without_gaps(second), first_aligned, second_aligned]


def distinct_words(rows: list[list[str]]) -> list[AlignedWord]:
    """The first alignment of each word. A row is the name of a dialect and then the sounds."""
    words: dict[str, AlignedWord] = {}
    for name, *sounds in rows:
        if name.rstrip(".") not in ANNOTATIONS:
            aligned = tuple(sounds)
            words.setdefault(without_gaps(aligned), aligned)
    return list(words.values())


def set_number(path: Path) -> int:
    """The number in a file name such as `phonalign_12.msa`."""
    return int(path.stem.removeprefix("phonalign_"))


def convert_alignments(clone: Path, data: Path) -> None:
    """Writes each family's aligned sets, and a few pairs of each set, to `data/alignments`."""
    sets: dict[str, list[list[str]]] = {family: [] for family in FAMILIES}
    pairs: dict[str, list[list[str]]] = {family: [] for family in FAMILIES}
    for path in sorted(clone.glob("raw/msa/phonalign_*.msa"), key=set_number):
        title_row, _gloss_row, *rows = read_rows(path)
        family = title_row[0].strip().lower()
        if family not in FAMILIES:
            continue
        words = distinct_words(rows)
        if len(words) >= MIN_WORDS_OF_SET:
            for word in words:
                sets[family].append([str(set_number(path)), without_gaps(word), " ".join(word)])
        shuffled_pairs = sorted(combinations(words, 2), key=lambda pair: crc32(repr(pair)))
        for first, second in shuffled_pairs[:PAIRS_PER_SET]:
            pairs[family].append(pair_row(first, second))
    for family in FAMILIES:
        write_rows(data / f"alignments/{family}.sets.tsv", sets[family])
        write_rows(data / f"alignments/{family}.pairs.tsv", pairs[family])


def plain_stem(word: str, morphemes: list[str]) -> str | None:
    """The longest morpheme, such as `walk` in `walked`, or None if the stem is not that plain.

    The word must be its morphemes joined without change. One of them must be longer than all the
    others, and occur in the word only once.
    """
    *affixes, stem = sorted(morphemes, key=len)
    if not affixes or len(affixes[-1]) == len(stem):
        return None
    if word != "".join(morphemes) or word.count(stem) != 1:
        return None
    return stem


def convert_stems(clone: Path, data: Path) -> None:
    """Writes English words with their stems, and the steps that keep just the stem."""
    rows = []
    for word, segmented, _category in read_rows(clone / "data/eng.word.dev.tsv"):
        stem = plain_stem(word, segmented.split(" @@"))
        if stem is not None:
            prefix, _, suffix = word.partition(stem)
            # D deletes a letter of an affix, and K keeps a letter of the stem.
            steps = "D" * len(prefix) + "K" * len(stem) + "D" * len(suffix)
            rows.append([word, stem, steps])
    write_rows(data / "alignments/english.stems.tsv", rows)


CONVERTERS = {
    "conll2017": convert_inflection,
    "2020": convert_pronunciation,
    "bdpa": convert_alignments,
    "2022SegmentationST": convert_stems,
}


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("clones", type=Path, metavar="CLONES")
    parser.add_argument("data", type=Path, metavar="DATA")
    args = parser.parse_args()
    names = [name for name in CONVERTERS if (args.clones / name).is_dir()]
    if not names:
        sys.exit(f"{args.clones} has none of the folders {', '.join(CONVERTERS)}")
    for name in names:
        CONVERTERS[name](args.clones / name, args.data)
        print(f"converted {name}")


if __name__ == "__main__":
    main()

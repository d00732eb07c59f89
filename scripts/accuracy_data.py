#!/usr/bin/env python3
"""Make the data for the accuracy figures from clones of the repositories that publish it.

CLONES holds any of the GitHub repositories below, each under its own name. The folder beside each
is written into DATA.

    sigmorphon/conll2017            inflection, unseen
    sigmorphon/2020                 pronunciation
    lexibank/bdpa                   alignments
    sigmorphon/2022SegmentationST   alignments (the stems)
"""

import argparse
import shutil
import sys
import zlib
from collections.abc import Iterable, Sequence
from itertools import combinations
from pathlib import Path

LANGUAGES = [
    *("arabic", "english", "finnish", "georgian", "german"),
    *("irish", "navajo", "russian", "spanish", "turkish"),
]
PRONOUNCED = ["dut", "fre", "gre", "hun"]
FAMILIES = ["andean", "bulgarian", "dutch", "french", "japanese", "sinitic"]
# Rows of an alignment file that annotate its columns.
ANNOTATIONS = {"LOCAL", "SWAPS"}
GAP = "-"
PAIRS_PER_SET = 10

Row = tuple[str, ...]


def read_rows(path: Path) -> list[Row]:
    return [tuple(line.split("\t")) for line in path.read_text("utf-8").split("\n") if line]


def write_rows(path: Path, rows: Iterable[Sequence[str]]) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text("".join("\t".join(row) + "\n" for row in rows), "utf-8", newline="\n")


def crc32(text: str) -> int:
    return zlib.crc32(text.encode())


def inflection(clone: Path, data: Path) -> None:
    """The task's own files, and a split of them in which every test lemma is new."""
    (data / "inflection").mkdir(parents=True, exist_ok=True)
    for language in LANGUAGES:
        stem = data / "inflection" / language
        for part in ("train-high", "train-medium", "dev"):
            shutil.copy(clone / f"all/task1/{language}-{part}", f"{stem}-{part}")
        shutil.copy(clone / f"answers/task1/{language}-uncovered-test", f"{stem}-test")
        pooled = {
            (form, lemma, tags)
            for part in ("train-high", "dev", "test")
            for lemma, form, tags in read_rows(Path(f"{stem}-{part}"))
        }
        train = {row for row in pooled if crc32(row[1]) % 10}
        trained_forms = {form for form, _, _ in train}
        test = {row for row in pooled - train if row[0] not in trained_forms}
        write_rows(data / f"unseen/{language}.train.tsv", sorted(train))
        write_rows(data / f"unseen/{language}.test.tsv", sorted(test))


def pronunciation(clone: Path, data: Path) -> None:
    for language in PRONOUNCED:
        for part in ("train", "test"):
            rows = read_rows(clone / f"task1/data/{part}/{language}_{part}.tsv")
            write_rows(data / f"pronunciation/{language}.{part}.tsv", rows)


def without_gaps(aligned: Row) -> str:
    return " ".join(sound for sound in aligned if sound != GAP)


def pair_row(first: Row, second: Row) -> Row:
    columns = [column for column in zip(first, second, strict=True) if column != (GAP, GAP)]
    return without_gaps(first), without_gaps(second), *map(" ".join, zip(*columns, strict=True))


def alignments(clone: Path, data: Path) -> None:
    """Each set's distinct words if there are three or more, and some pairs chosen by a hash."""
    sets: dict[str, list[Row]] = {family: [] for family in FAMILIES}
    pairs: dict[str, list[Row]] = {family: [] for family in FAMILIES}
    paths = {int(path.stem.split("_")[1]): path for path in clone.glob("raw/msa/phonalign_*.msa")}
    for number, path in sorted(paths.items()):
        (title, *_), _, *rows = read_rows(path)
        if (family := title.strip().lower()) not in FAMILIES:
            continue
        words: dict[str, Row] = {}
        for row in rows:
            if row[0].rstrip(".") not in ANNOTATIONS:
                words.setdefault(without_gaps(row[1:]), row[1:])
        if len(words) >= 3:
            sets[family] += [(str(number), word, " ".join(row)) for word, row in words.items()]
        chosen = sorted(combinations(words.values(), 2), key=lambda pair: crc32(repr(pair)))
        pairs[family] += [pair_row(*pair) for pair in chosen[:PAIRS_PER_SET]]
    for family in FAMILIES:
        write_rows(data / f"alignments/{family}.sets.tsv", sets[family])
        write_rows(data / f"alignments/{family}.pairs.tsv", pairs[family])


def stems(clone: Path, data: Path) -> None:
    """Words that are their morphemes unchanged, each with its longest, if that is plain."""
    rows = []
    for word, segmented, _ in read_rows(clone / "data/eng.word.dev.tsv"):
        morphemes = segmented.split(" @@")
        *affixes, stem = sorted(morphemes, key=len)
        is_plain = affixes and len(stem) > len(affixes[-1]) and word.count(stem) == 1
        if is_plain and word == "".join(morphemes):
            before, _, after = word.partition(stem)
            rows.append((word, stem, "D" * len(before) + "K" * len(stem) + "D" * len(after)))
    write_rows(data / "alignments/english.stems.tsv", rows)


CONVERTERS = {
    "conll2017": inflection,
    "2020": pronunciation,
    "bdpa": alignments,
    "2022SegmentationST": stems,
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

#!/usr/bin/env python3
"""Time the installed Python module beside a dict and rapidfuzz, and print a Markdown table.

Each list is UTF-8 with an inflected form, a tab and a lemma on each line. Needs Linux, and
`pip install . rapidfuzz`.
"""

import argparse
import gc
import multiprocessing
import os
import random
import tempfile
import time
import unicodedata
from collections.abc import Callable, Iterator
from pathlib import Path

import ntvit
from rapidfuzz.distance import Indel, Levenshtein
from timing import Figures, markdown_table, ratio, replace_table

MAX_WORDS = 500_000
MAX_PAIRS = 100_000
ROUNDS = 5

MEBIBYTE = 2**20

# The bytes that a process holds, by the name of their row in the table.
Memory = dict[str, int]


def normalise(source: Path, target: Path) -> None:
    """Copies a list of pairs in NFC, without the spaces around its words."""
    with source.open(encoding="utf-8") as lines, target.open("wb") as out:
        for line in lines:
            form, lemma = unicodedata.normalize("NFC", line).split("\t")
            out.write(f"{form.strip()}\t{lemma.strip()}\n".encode())


def pairs_of(path: Path) -> Iterator[tuple[str, str]]:
    """Reads a normalised list as bytes, since text mode would itself grow the process by 2 MiB."""
    with path.open("rb") as lines:
        for line in lines:
            form, lemma = line[:-1].decode().split("\t")
            yield form, lemma


def as_dict(path: Path) -> dict[str, tuple[str, ...]]:
    """The lemmas of each form. Each form has a tuple of its own, but equal lemmas are shared."""
    table: dict[str, tuple[str, ...]] = {}
    shared: dict[str, str] = {}
    for form, lemma in pairs_of(path):
        lemmas = set(table.get(form, ()))
        lemmas.add(shared.setdefault(lemma, lemma))
        table[form] = tuple(sorted(lemmas))
    return table


def resident_bytes() -> Memory:
    resident, shared = map(int, Path("/proc/self/statm").read_text().split()[1:3])
    page = os.sysconf("SC_PAGE_SIZE")
    return {"memory": resident * page, "memory without shared code": (resident - shared) * page}


def growth(source: Path, built: Path | None) -> Memory:
    """How much this process grows by holding the list.

    Without `built`, the list is held as a dict. Otherwise that dictionary is opened, and every form
    is looked up in it.
    """
    before = resident_bytes()
    held: ntvit.Dictionary | dict[str, tuple[str, ...]]
    if built is None:
        held = as_dict(source)
    else:
        held = ntvit.Dictionary.open(built)
        assert all(held.lookup_many([form])[0] for form, _ in pairs_of(source))
    return {kind: after - before[kind] for kind, after in resident_bytes().items()}


def memory(source: Path, built: Path | None = None) -> Memory:
    """The `growth` of a new process, which has no freed memory to use again."""
    with multiprocessing.get_context("spawn").Pool(1) as fresh:
        return fresh.apply(growth, (source, built))


def copies_of(words: list[str]) -> list[str]:
    """New string objects, whose hashes Python has not cached."""
    return "\n".join(words).split("\n")


def nanoseconds(work: Callable[[list[str]], object], words: list[str]) -> float:
    """The processor time for a word. The strings are new in each round, as if read from a text."""
    best = float("inf")
    for _ in range(ROUNDS):
        fresh = copies_of(words)
        gc.collect()
        start = time.process_time_ns()
        result = work(fresh)
        best = min(best, time.process_time_ns() - start)
        del result
    return best / len(words)


def lookup(source: Path) -> Figures:
    """Compares the time and memory of `lookup_many` with those of a Python `dict`."""
    table = as_dict(source)
    batches = {
        "each form once": random.Random(1).sample(list(table), min(len(table), MAX_WORDS)),
        "forms drawn at random": random.Random(1).choices(list(table), k=MAX_WORDS),
    }
    their_bytes = memory(source)
    theirs = {
        batch: nanoseconds(lambda words: list(map(table.get, words)), words)
        for batch, words in batches.items()
    }
    figures = {f"`dict`, {batch}": f"{time:.0f} ns" for batch, time in theirs.items()}
    figures["`dict`, memory"] = f"{their_bytes['memory'] / MEBIBYTE:.1f} MiB"
    built = source.with_suffix(".ntv")
    for name, fastest in ("plain", False), ("`fastest=True`", True):
        ntvit.build(pairs_of(source), fastest=fastest).save(built)
        dictionary = ntvit.Dictionary.open(built)
        for batch, words in batches.items():
            assert dictionary.lookup_many(words) == [table[word] for word in words]
            ours = nanoseconds(dictionary.lookup_many, words)
            figures[f"{name}, {batch}"] = f"{ratio(theirs[batch], ours)} ({ours:.0f} ns)"
        for kind, size in memory(source, built).items():
            figures[f"{name}, {kind}"] = (
                f"{ratio(their_bytes[kind], size)} ({size / MEBIBYTE:.1f} MiB)"
            )
    return figures


def nanoseconds_to_align(
    align: Callable[[str, str], object], pairs: list[tuple[str, str]]
) -> float:
    lemmas = copies_of([lemma for _, lemma in pairs])

    def align_all(forms: list[str]) -> None:
        for form, lemma in zip(forms, lemmas, strict=True):
            align(form, lemma)

    return nanoseconds(align_all, [form for form, _ in pairs])


def alignment(source: Path) -> Figures:
    """Times `ntvit.align` against `Levenshtein.editops` and `Indel.editops`."""
    pairs = random.Random(1).choices(list(pairs_of(source)), k=MAX_PAIRS)
    ours = nanoseconds_to_align(ntvit.align, pairs)
    indel = nanoseconds_to_align(Indel.editops, pairs)
    levenshtein = nanoseconds_to_align(Levenshtein.editops, pairs)
    # Both libraries do some of their work only when the steps are read.
    with_ops = nanoseconds_to_align(lambda a, b: ntvit.align(a, b).ops, pairs)
    with_list = nanoseconds_to_align(lambda a, b: Indel.editops(a, b).as_list(), pairs)
    return {
        "`Levenshtein.editops`": f"{levenshtein:.0f} ns",
        "`Indel.editops`": f"{indel:.0f} ns",
        "`ntvit.align`": f"{ours:.0f} ns",
        "times as fast as each": f"{ratio(levenshtein, ours)}, {ratio(indel, ours)}",
        "with `.ops`, against `Indel.editops` with `.as_list()`": ratio(with_list, with_ops),
    }


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("lists", nargs="+", type=Path, metavar="LIST")
    parser.add_argument("--update", type=Path, metavar="PAGE", help="put the tables into this page")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        lists = {path.stem: Path(folder) / path.name for path in arguments.lists}
        for path in arguments.lists:
            normalise(path, lists[path.stem])
        jobs = {
            "python-lookup": {name: lookup(path) for name, path in lists.items()},
            "python-align": {name: alignment(path) for name, path in lists.items()},
        }
    for job, columns in jobs.items():
        table = markdown_table(job, columns)
        print(table)
        if arguments.update:
            replace_table(arguments.update, job, table)


if __name__ == "__main__":
    main()

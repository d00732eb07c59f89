#!/usr/bin/env python3
"""Run ntvit and its peers side by side, check their answers, and print a table for each job.

Each list is UTF-8 with an inflected form, a tab and a lemma on each line; word_lists.py makes some.
Needs `cargo build --release --workspace`, GNU time and foma. The jobs `library` and `size` also
need a JDK and Morfologik in /usr/share/java. The job `align` needs g++ and OpenFst's headers. The
job `rest` needs HFST and lttoolbox, which take minutes on a list of millions. The job `growth`
takes only the first list.
"""

import argparse
import html
import re
import sys
import tempfile
import unicodedata
from collections.abc import Callable, Iterable
from functools import cached_property
from pathlib import Path
from random import Random
from typing import NamedTuple

import growth
from timing import (
    REPOSITORY,
    Figures,
    Folder,
    Settings,
    Usage,
    markdown_table,
    processor_time,
    ratio,
    replace_table,
)

PEER_PROGRAMS = Path(__file__).resolve().parent / "peers"
MAX_LIBRARY_WORDS = 500_000
MAX_LIBRARY_ROUNDS = 3
# OpenFst is so slow that a sample of the pairs must do.
MAX_OPENFST_PAIRS = 2000
LEXC_SPECIAL_CHARACTER = re.compile(r'[0!%:;<>#"@ ]')


class MorfologikFigures(NamedTuple):
    """What peers/TimeMorfologik.java prints."""

    file_bytes: int
    compile_milliseconds: int
    word_nanoseconds: int
    answers: int


def form_of(row: str) -> str:
    return row.partition("\t")[0]


def lemma_of(row: str) -> str:
    return row.partition("\t")[2]


def lexc_entry(row: str) -> str:
    escaped = LEXC_SPECIAL_CHARACTER.sub(r"%\g<0>", row)
    return f"{lemma_of(escaped)}:{form_of(escaped)} # ;"


def lttoolbox_entry(row: str) -> str:
    escaped = html.escape(row).replace(" ", "<b/>")
    return f"<e><p><l>{form_of(escaped)}</l><r>{lemma_of(escaped)}</r></p></e>"


def digest(lines: Iterable[str]) -> int:
    """A number that is the same for the same lines in any order."""
    return sum(hash(line) for line in lines if line)


class Bench(Folder):
    """One list in a scratch folder, in the files that the jobs share.

    `rows` and `lexc` hold its pairs. `forms`, `shuffled-forms`, `sample`, `word` and `lemmas` hold
    words to look up. `foma.bin`, `plain.ntv` and `fastest.ntv` are its dictionaries. The last
    has the index that `build --fastest` adds for quicker lookups.
    """

    def __init__(self, source: Path, path: Path, settings: Settings) -> None:
        super().__init__(path, settings)
        self.source = source
        text = unicodedata.normalize("NFC", source.read_text(encoding="utf-8"))
        self.rows = sorted({row for row in text.split("\n") if row})
        self.write("rows", self.rows)
        self.write("lexc", ["LEXICON Root", *map(lexc_entry, self.rows)])
        self.write("lemmas", sorted(set(map(lemma_of, self.rows))))

        forms = list(dict.fromkeys(map(form_of, self.rows)))
        self.write("forms", forms)
        self.write("word", [forms[len(forms) // 2]])
        Random(1).shuffle(forms)
        self.write("shuffled-forms", forms)
        self.sample = forms[:MAX_LIBRARY_WORDS]
        self.write("sample", self.sample)

        self.foma = self.usage(["foma", "-e", "read lexc lexc", "-e", "save stack foma.bin", "-s"])
        self.foma_arcs = self.arcs_that_foma_printed()
        self.plain = self.build("rows", "plain.ntv")
        self.fastest = self.build("rows", "fastest.ntv", "--fastest")

    def build(self, rows_file: str, dictionary: str, *flags: str) -> Usage:
        """Runs `ntvit build`, and returns its time and peak memory."""
        return self.usage([self.ntvit, "build", "-q", rows_file, "-o", dictionary, *flags])

    def arcs_that_foma_printed(self) -> int:
        return int(re.findall(r"(\d+) arcs", self.output())[-1])

    def require(self, is_right: bool, tool: str) -> None:
        """Ends the benchmark unless `is_right`, with a message that `tool` gives other answers."""
        if not is_right:
            sys.exit(f"{self.source}: {tool} gives other answers")

    @cached_property
    def forward_digest(self) -> int:
        """The digest of the right answers when every form is looked up."""
        return digest(self.rows)

    @cached_property
    def reverse_digest(self) -> int:
        """The digest of the right answers when every lemma is looked up."""
        return digest(f"{lemma_of(row)}\t{form_of(row)}" for row in self.rows)

    def look_up(self, command: list[str], words_file: str) -> float:
        """Times a lookup. Unless it is of one word, it must print the whole list."""
        seconds = self.time(command, words_file)
        if words_file != "word":
            expected = self.reverse_digest if words_file == "lemmas" else self.forward_digest
            self.require(digest(self.output().split("\n")) == expected, " ".join(command))
        return seconds

    @cached_property
    def morfologik(self) -> MorfologikFigures:
        """Measures Morfologik on the list, and checks how many answers it gives."""
        program = str(PEER_PROGRAMS / "TimeMorfologik.java")
        self.once(["java", "-cp", "/usr/share/java/*", program, "rows", "sample"])
        figures = MorfologikFigures(*map(int, self.output().split()))
        sample = set(self.sample)
        listed_answers = sum(form_of(row) in sample for row in self.rows)
        self.require(figures.answers == listed_answers, "Morfologik")
        return figures


def build_job(bench: Bench) -> Figures:
    """Times `ntvit build` against foma, and checks that the order of the list changes nothing."""
    bench.write("shuffled-rows", Random(1).sample(bench.rows, len(bench.rows)))
    shuffled = bench.build("shuffled-rows", "shuffled.ntv")
    sorted_bytes = (bench.path / "plain.ntv").read_bytes()
    shuffled_bytes = (bench.path / "shuffled.ntv").read_bytes()
    bench.require(sorted_bytes == shuffled_bytes, "the shuffled list")
    foma_seconds = bench.foma.seconds
    return {
        "pairs": f"{len(bench.rows):,}",
        "`build`, sorted list": str(bench.plain),
        "`build`, shuffled list": str(shuffled),
        "`build --fastest`": str(bench.fastest),
        "foma": str(bench.foma),
        "`build`, times as fast as foma": ratio(foma_seconds, bench.plain.seconds),
        "`build --fastest`, times as fast as foma": ratio(foma_seconds, bench.fastest.seconds),
    }


def in_milliseconds(seconds: float) -> str:
    decimals = 1 if seconds < 0.01 else 0
    return f"{seconds * 1000:,.{decimals}f} ms"


def lookup_job(bench: Bench) -> Figures:
    """Times `ntvit lookup` against `flookup`, with and without the index."""
    words_files = {
        "every form, shuffled": "shuffled-forms",
        "every form, sorted": "forms",
        "every lemma, `--reverse`": "lemmas",
        "start and one word": "word",
    }
    dictionaries = {"plain": "plain.ntv", "with the index": "fastest.ntv"}
    figures = {}
    for task, words_file in words_files.items():
        is_reverse = words_file == "lemmas"
        their_flags = ["-i"] if is_reverse else []
        our_flags = ["--reverse"] if is_reverse else []
        theirs = bench.look_up(["flookup", *their_flags, "foma.bin"], words_file)
        for kind, dictionary in dictionaries.items():
            ours = bench.look_up([bench.ntvit, "lookup", dictionary, *our_flags], words_file)
            figures[f"{task}, {kind}"] = f"{ratio(theirs, ours)} ({in_milliseconds(ours)})"
    return figures


def library_job(bench: Bench) -> Figures:
    """Times the library's lookups against Morfologik, the `fst` crate and a hash table."""
    program = str(bench.settings.binaries / "time-lookup")
    rounds = min(bench.settings.max_rounds, MAX_LIBRARY_ROUNDS)
    bench.once([program, "rows", "sample", "plain.ntv", "fastest.ntv", str(rounds)])
    nanoseconds = {name: int(time) for name, time in re.findall(r"(.+)\t(\d+)", bench.output())}
    nanoseconds["Morfologik"] = bench.morfologik.word_nanoseconds
    titles = {
        "Morfologik": "Morfologik",
        "fst": "the `fst` crate",
        "hash table": "a hash table",
        "plain": "plain, `Lookup::find`",
        "owned": "with the index, `Dictionary::lookup`",
        "index": "with the index, `Lookup::find`",
        "batch": "with the index, `Dictionary::lookup_batch`",
    }
    figures = {title: f"{nanoseconds[name]:,} ns" for name, title in titles.items()}
    for peer in ("Morfologik", "fst", "hash table"):
        title = f"`lookup_batch`, times as fast as {titles[peer]}"
        figures[title] = ratio(nanoseconds[peer], nanoseconds["batch"])
    return figures


def change(ours: int, theirs: int) -> str:
    """By what percentage `ours` exceeds `theirs`, in bold Markdown."""
    return f"**{ours / theirs - 1:+.1%}**"


def size_job(bench: Bench) -> Figures:
    """Compares the dictionaries' bytes with Morfologik's, and the fewest arcs with foma's."""
    smallest = bench.build("rows", "smallest.ntv", "--smallest")
    lookup = [bench.ntvit, "lookup", "smallest.ntv"]
    bench.look_up(lookup, "forms")
    start_seconds = bench.look_up(lookup, "word")
    bench.once([bench.ntvit, "info", "smallest.ntv"])
    arcs = int(re.findall(r"arcs +(\d+)", bench.output())[0])

    bench.once(["foma", "-e", "set lexc-align ON", "-e", "read lexc lexc", "-s"])
    foma_arcs = min(bench.foma_arcs, bench.arcs_that_foma_printed())
    sizes = {path.stem: path.stat().st_size for path in bench.path.glob("*.ntv")}
    morfologik_bytes = bench.morfologik.file_bytes
    morfologik_seconds = bench.morfologik.compile_milliseconds / 1000
    plain_seconds = bench.plain.seconds
    return {
        "bytes, Morfologik": f"{morfologik_bytes:,}",
        "bytes, plain": f"{sizes['plain']:,}",
        "bytes, `--fastest`": f"{sizes['fastest']:,}",
        "bytes, `--smallest`": f"{sizes['smallest']:,}",
        "`--smallest`, bytes against Morfologik": change(sizes["smallest"], morfologik_bytes),
        "`--smallest`, arcs": f"{arcs:,}",
        "`--smallest`, arcs against foma's better setting": change(arcs, foma_arcs),
        "`--smallest`, times as long to build": ratio(smallest.seconds, plain_seconds),
        "`--smallest`, start and one word": f"{start_seconds * 1000:.1f} ms",
        "plain `build`, times as fast as Morfologik": ratio(morfologik_seconds, plain_seconds),
    }


def time_openfst(bench: Bench) -> int:
    """OpenFst's nanoseconds for a pair. Its costs must add up to the same as ntvit's."""
    source = str(PEER_PROGRAMS / "time_openfst.cc")
    bench.once(["g++", "-O2", "-DNDEBUG", "-std=c++17", source, "-lfst", "-ldl", "-o", "openfst"])
    bench.write("pairs", Random(1).sample(bench.rows, min(MAX_OPENFST_PAIRS, len(bench.rows))))
    bench.once(["./openfst"], "pairs")
    nanoseconds, their_cost = map(int, bench.output().split())

    bench.once([bench.ntvit, "align", "-q", "--symbols", "chars", "pairs"])
    _header, *rows = bench.output().rstrip("\n").split("\n")
    our_cost = sum(int(row.split("\t")[-1]) for row in rows)
    bench.require(their_cost == our_cost, "OpenFst")
    return nanoseconds


def align_job(bench: Bench) -> Figures:
    """Times the aligner's engines against OpenFst, and `ntvit align` on one and two threads."""
    command = [bench.ntvit, "align", "-q", "rows", "-o", "/dev/null"]
    one_thread = bench.usage([*command, "--threads", "1"])
    two_threads = bench.usage([*command, "--threads", "2"])
    bench.once([str(bench.settings.binaries / "time-aligner"), "rows"])
    nanoseconds = dict(re.findall(r"\| (.+) \| (\d+) ns \|", bench.output()))
    openfst = time_openfst(bench)

    figures = {name: f"{time} ns" for name, time in nanoseconds.items()}
    figures["OpenFst"] = f"{openfst} ns"
    sparse = "`--engine sparse`"
    figures[f"{sparse}, times as fast as OpenFst"] = ratio(openfst, int(nanoseconds[sparse]))
    figures["`align` of the whole list, two threads"] = str(two_threads)
    speedup = ratio(one_thread.seconds, two_threads.seconds)
    figures["the same, times as fast as one thread"] = speedup
    return figures


def hfst_and_lttoolbox_job(bench: Bench) -> Figures:
    """Times building against HFST and lttoolbox, and lookup against HFST."""
    our_lookup = bench.look_up([bench.ntvit, "lookup", "plain.ntv"], "forms")
    hfst_build = bench.time(["hfst-lexc", "-q", "lexc", "-o", "generator"])
    bench.once(["hfst-invert", "generator", "-o", "analyser"])
    bench.once(["hfst-fst2fst", "-O", "analyser", "-o", "optimized"])
    hfst_lookup = bench.look_up(["hfst-optimized-lookup", "optimized"], "forms")

    opening = '<dictionary><alphabet/><sdefs/><section id="main" type="standard">'
    bench.write("dix", [opening, *map(lttoolbox_entry, bench.rows), "</section></dictionary>"])
    lttoolbox_build = bench.time(["lt-comp", "lr", "dix", "compiled"])
    return {
        "`build`, times as fast as `hfst-lexc`": ratio(hfst_build, bench.plain.seconds),
        "`build`, times as fast as `lt-comp`": ratio(lttoolbox_build, bench.plain.seconds),
        "plain `lookup`, times as fast as `hfst-optimized-lookup`": ratio(hfst_lookup, our_lookup),
    }


# These jobs give a column for each list.
LIST_JOBS: dict[str, Callable[[Bench], Figures]] = {
    "build": build_job,
    "lookup": lookup_job,
    "library": library_job,
    "size": size_job,
    "align": align_job,
    "rest": hfst_and_lttoolbox_job,
}
ALL_JOBS = [*LIST_JOBS, "growth"]

# The columns of each job's table.
Tables = dict[str, dict[str, Figures]]


def measure_list(source: Path, jobs: list[str], settings: Settings, tables: Tables) -> None:
    """Runs `jobs` on the list `source`, and adds their figures to `tables`."""
    print(f"measuring {source.stem}", file=sys.stderr)
    with tempfile.TemporaryDirectory() as scratch:
        bench = Bench(source, Path(scratch), settings)
        for job in jobs:
            tables[job][source.stem] = LIST_JOBS[job](bench)


def measure_growth(source: Path, settings: Settings, tables: Tables) -> None:
    """Adds to `tables` how the commands' times grow with the length of each kind of list."""
    for name, pairs in growth.lists(source).items():
        print(f"measuring growth: {name}", file=sys.stderr)
        with tempfile.TemporaryDirectory() as scratch:
            folder = Folder(Path(scratch), settings, processor_time)
            tables["growth"][name] = growth.growth(folder, pairs)


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("lists", nargs="+", type=Path, metavar="LIST")
    parser.add_argument(
        "--job", action="append", choices=ALL_JOBS, help="only this job; repeatable"
    )
    parser.add_argument(
        "--rounds", type=int, default=9, help="the most runs of a command (default: 9)"
    )
    parser.add_argument(
        "--patience", type=float, default=3, help="seconds that end its runs (default: 3)"
    )
    parser.add_argument(
        "--binaries", type=Path, default=REPOSITORY / "target/release", metavar="FOLDER"
    )
    parser.add_argument(
        "--update", type=Path, metavar="PAGE", help="also replace the tables in this page"
    )
    return parser.parse_args()


def main() -> None:
    args = parse_arguments()
    settings = Settings(args.binaries.resolve(), args.rounds, args.patience)
    tables: Tables = {job: {} for job in args.job or ALL_JOBS}
    list_jobs = [job for job in tables if job in LIST_JOBS]
    try:
        if list_jobs:
            for source in args.lists:
                measure_list(source, list_jobs, settings, tables)
        if "growth" in tables:
            measure_growth(args.lists[0], settings, tables)
    finally:
        # What was measured before a failure or Ctrl-C is not lost.
        for job, columns in tables.items():
            if not columns:
                continue
            table = markdown_table(job, columns)
            print(table)
            if args.update:
                replace_table(args.update, job, table)


if __name__ == "__main__":
    main()

#!/usr/bin/env python3
"""Run ntvit and its peers side by side, check their answers, and print a Markdown table a job.

Each list is UTF-8 with an inflected form, a tab and a lemma on each line; word_lists.py makes some.
Needs `cargo build --release --workspace`, GNU time and foma. The jobs library and size also need a
JDK and Morfologik in /usr/share/java, align needs g++ and OpenFst's headers, and rest needs HFST and
lttoolbox, which take minutes on a list of millions. The job growth takes only the first list.
"""

import argparse
import html
import random
import re
import sys
import tempfile
import unicodedata
from collections.abc import Callable
from functools import cached_property
from pathlib import Path

import growth
from timing import Figures, Folder, Settings, markdown_table, processor_time, ratio, replace_table

SCRIPTS = Path(__file__).resolve().parent
LIBRARY_WORDS = 500_000


class Bench(Folder):
    """One list in a scratch folder, as every tool wants it."""

    def __init__(self, source: Path, path: Path, settings: Settings) -> None:
        super().__init__(path, settings)
        self.source = source
        text = unicodedata.normalize("NFC", source.read_text(encoding="utf-8"))
        self.rows = sorted(dict.fromkeys(row for row in text.split("\n") if row))
        forms = list(dict.fromkeys(row.partition("\t")[0] for row in self.rows))
        escaped = re.sub(r'[0!%:;<>#"@ ]', r"%\g<0>", "\n".join(self.rows)).split("\n")
        sides = (row.partition("\t") for row in escaped)
        self.write("lexc", ["LEXICON Root", *(f"{lemma}:{form} # ;" for form, _, lemma in sides)])
        self.write("sorted", self.rows)
        self.write("forms", forms)
        self.write("word", [forms[len(forms) // 2]])
        random.Random(1).shuffle(forms)
        self.write("mixed", forms)
        self.sample = forms[:LIBRARY_WORDS]
        self.write("sample", self.sample)
        self.write("lemmas", sorted({row.partition("\t")[2] for row in self.rows}))
        self.foma = self.time_and_memory(
            ["foma", "-e", "read lexc lexc", "-e", "save stack bin", "-s"]
        )
        self.foma_arcs = self.arcs_reported()
        self.plain = self.build("sorted", "plain.ntv")
        self.fastest = self.build("sorted", "fastest.ntv", "--fastest")

    def build(self, rows: str, name: str, *flags: str) -> tuple[float, str]:
        return self.time_and_memory([self.ntvit, "build", "-q", rows, "-o", name, *flags])

    def arcs_reported(self) -> int:
        return int(re.findall(r"(\d+) arcs", self.output())[-1])

    def require(self, holds: bool, tool: str) -> None:
        if not holds:
            sys.exit(f"{self.source}: {tool} gives other answers")

    @cached_property
    def digests(self) -> dict[bool, int]:
        """Of the rows in any order, by whether the lemma comes first."""
        swapped = ("\t".join(row.split("\t")[::-1]) for row in self.rows)
        return {False: sum(map(hash, self.rows)), True: sum(map(hash, swapped))}

    def look_up(self, command: list[str], source: str) -> float:
        seconds = self.time(command, source)
        digest = sum(map(hash, filter(None, self.output().split("\n"))))
        self.require(digest == self.digests[source == "lemmas"], " ".join(command))
        return seconds

    @cached_property
    def morfologik(self) -> list[int]:
        """Its bytes, its milliseconds to compile, and its nanoseconds for a word."""
        source = str(SCRIPTS / "peers/TimeMorfologik.java")
        self.once(["java", "-cp", "/usr/share/java/*", source, "sorted", "sample"])
        *figures, answers = map(int, self.output().split())
        sample = set(self.sample)
        listed = sum(row.partition("\t")[0] in sample for row in self.rows)
        self.require(answers == listed, "Morfologik")
        return figures


def build(bench: Bench) -> Figures:
    bench.write("shuffled", random.Random(1).sample(bench.rows, len(bench.rows)))
    shuffled = bench.build("shuffled", "shuffled.ntv")
    files = [(bench.path / name).read_bytes() for name in ("plain.ntv", "shuffled.ntv")]
    bench.require(files[0] == files[1], "the shuffled list")
    return {
        "pairs": f"{len(bench.rows):,}",
        "`build`, sorted list": bench.plain[1],
        "`build`, shuffled list": shuffled[1],
        "`build --fastest`": bench.fastest[1],
        "foma": bench.foma[1],
        "`build`, times as fast as foma": ratio(bench.foma[0], bench.plain[0]),
        "`build --fastest`, times as fast as foma": ratio(bench.foma[0], bench.fastest[0]),
    }


def lookup(bench: Bench) -> Figures:
    figures = {}
    for name, words, their_flags, our_flags in [
        ("every form, shuffled", "mixed", [], []),
        ("every form, sorted", "forms", [], []),
        ("every lemma, `--reverse`", "lemmas", ["-i"], ["--reverse"]),
        ("start and one word", "word", [], []),
    ]:
        run = bench.time if words == "word" else bench.look_up
        theirs = run(["flookup", *their_flags, "bin"], words)
        for kind, dictionary in ("plain", "plain.ntv"), ("with the index", "fastest.ntv"):
            ours = run([bench.ntvit, "lookup", dictionary, *our_flags], words)
            milliseconds = f"{ours * 1000:,.{int(ours < 0.01)}f}"
            figures[f"{name}, {kind}"] = f"**{theirs / ours:.1f}** ({milliseconds} ms)"
    return figures


def library(bench: Bench) -> Figures:
    program, rounds = bench.settings.binaries / "time-lookup", min(bench.settings.max_rounds, 3)
    bench.once([str(program), "sorted", "sample", "plain.ntv", "fastest.ntv", str(rounds)])
    times = {name: int(time) for name, time in re.findall(r"(.+)\t(\d+)", bench.output())}
    times["Morfologik"] = bench.morfologik[2]
    names = {
        "Morfologik": "Morfologik",
        "fst": "the `fst` crate",
        "hash table": "a hash table",
        "plain": "plain, `Lookup::find`",
        "owned": "with the index, `Dictionary::lookup`",
        "index": "with the index, `Lookup::find`",
        "batch": "with the index, `Dictionary::lookup_batch`",
    }
    return {row: f"{times[name]:,} ns" for name, row in names.items()} | {
        f"`lookup_batch`, times as fast as {names[peer]}": ratio(times[peer], times["batch"])
        for peer in ("Morfologik", "fst", "hash table")
    }


def size(bench: Bench) -> Figures:
    smallest, _ = bench.build("sorted", "smallest.ntv", "--smallest")
    bench.look_up([bench.ntvit, "lookup", "smallest.ntv"], "forms")
    start = bench.time([bench.ntvit, "lookup", "smallest.ntv"], "word")
    bench.once([bench.ntvit, "info", "smallest.ntv"])
    arcs = int(re.findall(r"arcs +(\d+)", bench.output())[0])
    bench.once(["foma", "-e", "set lexc-align ON", "-e", "read lexc lexc", "-s"])
    foma = min(bench.foma_arcs, bench.arcs_reported())
    sizes = {path.stem: path.stat().st_size for path in bench.path.glob("*.ntv")}
    theirs, milliseconds, _ = bench.morfologik
    return {
        "bytes, Morfologik": f"{theirs:,}",
        "bytes, plain": f"{sizes['plain']:,}",
        "bytes, `--fastest`": f"{sizes['fastest']:,}",
        "bytes, `--smallest`": f"{sizes['smallest']:,}",
        "`--smallest`, bytes against Morfologik": f"**{sizes['smallest'] / theirs - 1:+.1%}**",
        "`--smallest`, arcs": f"{arcs:,}",
        "`--smallest`, arcs against foma's better setting": f"**{arcs / foma - 1:+.1%}**",
        "`--smallest`, times as long to build": ratio(smallest, bench.plain[0]),
        "`--smallest`, start and one word": f"{start * 1000:.1f} ms",
        "plain `build`, times as fast as Morfologik": ratio(milliseconds / 1000, bench.plain[0]),
    }


def align(bench: Bench) -> Figures:
    command = [bench.ntvit, "align", "-q", "sorted", "-o", "/dev/null", "--threads"]
    one, two = (bench.time_and_memory([*command, threads]) for threads in "12")
    bench.once([str(bench.settings.binaries / "time-aligner"), "sorted"])
    figures = dict(re.findall(r"\| (.+) \| (\d+ ns) \|", bench.output()))
    source = str(SCRIPTS / "peers/time_openfst.cc")
    bench.once(["g++", "-O2", "-DNDEBUG", "-std=c++17", source, "-lfst", "-ldl", "-o", "openfst"])
    bench.write("pairs", random.Random(1).sample(bench.rows, min(2000, len(bench.rows))))
    bench.once(["./openfst"], "pairs")
    nanoseconds, costs = map(int, bench.output().split())
    bench.once([bench.ntvit, "align", "-q", "--symbols", "chars", "pairs"])
    rows = bench.output().split("\n")[1:-1]
    bench.require(costs == sum(int(row.rpartition("\t")[2]) for row in rows), "OpenFst")
    searches = {name: int(time.split()[0]) for name, time in figures.items() if "sparse" in name}
    return {
        **figures,
        "OpenFst": f"{nanoseconds} ns",
        **{f"{n}, times as fast as OpenFst": ratio(nanoseconds, t) for n, t in searches.items()},
        "`align` of the whole list, two threads": two[1],
        "the same, times as fast as one thread": ratio(one[0], two[0]),
    }


def rest(bench: Bench) -> Figures:
    ours = bench.look_up([bench.ntvit, "lookup", "plain.ntv"], "forms")
    hfst = bench.time(["hfst-lexc", "-q", "lexc", "-o", "generator"])
    bench.once(["hfst-invert", "generator", "-o", "analyser"])
    bench.once(["hfst-fst2fst", "-O", "analyser", "-o", "optimized"])
    hfst_lookup = bench.look_up(["hfst-optimized-lookup", "optimized"], "forms")

    marked = (html.escape(row).replace(" ", "<b/>").replace("\t", "</l><r>") for row in bench.rows)
    entries = (f"<e><p><l>{row}</r></p></e>" for row in marked)
    opening = '<dictionary><alphabet/><sdefs/><section id="main" type="standard">'
    bench.write("dix", [opening, *entries, "</section></dictionary>"])
    lttoolbox = bench.time(["lt-comp", "lr", "dix", "compiled"])
    return {
        "`build`, times as fast as `hfst-lexc`": ratio(hfst, bench.plain[0]),
        "`build`, times as fast as `lt-comp`": ratio(lttoolbox, bench.plain[0]),
        "plain `lookup`, times as fast as `hfst-optimized-lookup`": ratio(hfst_lookup, ours),
    }


JOBS: dict[str, Callable[[Bench], Figures]] = {
    job.__name__: job for job in (build, lookup, library, size, align, rest)
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("lists", nargs="+", type=Path, metavar="LIST")
    add = parser.add_argument
    add("--job", action="append", choices=[*JOBS, "growth"], help="only this job; repeatable")
    add("--rounds", type=int, default=9, help="the most runs of a command (default: 9)")
    add("--patience", type=float, default=3, help="seconds that end its runs (default: 3)")
    add("--binaries", type=Path, default=SCRIPTS.parent / "target/release", metavar="FOLDER")
    add("--update", type=Path, metavar="PAGE", help="also replace the tables in this page")
    args = parser.parse_args()
    settings = Settings(args.binaries.resolve(), args.rounds, args.patience)
    jobs = args.job or [*JOBS, "growth"]

    tables: dict[str, dict[str, Figures]] = {job: {} for job in jobs if job in JOBS}
    try:
        for source in args.lists if tables else []:
            print(f"measuring {source.stem}", file=sys.stderr)
            with tempfile.TemporaryDirectory() as folder:
                bench = Bench(source, Path(folder), settings)
                for job, columns in tables.items():
                    columns[source.stem] = JOBS[job](bench)
        if "growth" in jobs:
            for name, pairs in growth.lists(args.lists[0]).items():
                print(f"measuring growth: {name}", file=sys.stderr)
                with tempfile.TemporaryDirectory() as folder:
                    figures = growth.growth(Folder(Path(folder), settings, processor_time), pairs)
                tables.setdefault("growth", {})[name] = figures
    finally:
        # What was measured before a failure or Ctrl-C is not lost.
        for job in filter(tables.get, tables):
            table = markdown_table(job, tables[job])
            print(table)
            if args.update:
                replace_table(args.update, job, table)


if __name__ == "__main__":
    main()

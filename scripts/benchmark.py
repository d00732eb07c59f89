#!/usr/bin/env python3
"""Run ntvit and its peers side by side on word lists, check their answers, and print ratios.

Each list is UTF-8 with an inflected form, a tab and a lemma on each line, and no header.
Needs `cargo build --release --workspace`, GNU time and foma. The lookup job also needs a JDK and
Morfologik in /usr/share/java, the align job g++ and OpenFst's headers, and the rest job HFST and
lttoolbox, which take minutes on a list of millions.
"""

import argparse
import html
import random
import re
import subprocess
import sys
import tempfile
import time
import unicodedata
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from subprocess import PIPE

SCRIPTS = Path(__file__).resolve().parent
RELEASE = SCRIPTS.parent / "target/release"
NTVIT = str(RELEASE / "ntvit")
PATIENCE_SECONDS = 3.0
MAX_ROUNDS = 9
ORDERS = {"forms": "sorted", "mixed": "shuffled"}

Figures = dict[str, str]


@dataclass(order=True)
class Run:
    seconds: float
    mebibytes: float


class Bench:
    """One list in a scratch folder, as every tool wants it."""

    def __init__(self, path: Path, folder: Path) -> None:
        self.path, self.folder = path, folder
        text = unicodedata.normalize("NFC", path.read_text(encoding="utf-8"))
        self.rows = sorted(dict.fromkeys(row for row in text.split("\n") if row))
        self.forms = list(dict.fromkeys(row.partition("\t")[0] for row in self.rows))
        shuffled = random.Random(1).sample(self.rows, len(self.rows))
        escaped = re.sub(r'[0!%:;<>#"@ ]', r"%\g<0>", "\n".join(self.rows)).split("\n")
        sides = (row.partition("\t") for row in escaped)
        self.write("lexc", ["LEXICON Root", *(f"{lemma}:{form} # ;" for form, _, lemma in sides)])
        self.write("sorted", self.rows)
        self.write("shuffled", shuffled)
        self.write("sample", shuffled[:2000])
        self.write("forms", self.forms)
        self.write("mixed", random.Random(1).sample(self.forms, len(self.forms)))
        self.write("lemmas", sorted({row.partition("\t")[2] for row in self.rows}))
        self.write("word", [self.forms[len(self.forms) // 2]])
        self.foma = self.time(["foma", "-e", "read lexc lexc", "-e", "save stack bin", "-s"])
        self.foma_arcs = self.arcs_reported()
        self.ntvit = self.time([NTVIT, "build", "-q", "sorted", "-o", "ntv"])

    def write(self, name: str, lines: list[str]) -> None:
        (self.folder / name).write_text("\n".join(lines) + "\n", encoding="utf-8")

    def once(self, command: list[str], source: str = "/dev/null") -> Run:
        """Leaves the command's output in the file `out`."""
        with (self.folder / source).open("rb") as stdin, (self.folder / "out").open("wb") as stdout:
            timed = ["/usr/bin/time", "-f", "%M", "-o", "memory", *command]
            start = time.perf_counter()
            done = subprocess.run(timed, cwd=self.folder, stdin=stdin, stdout=stdout, stderr=PIPE)
            seconds = time.perf_counter() - start
        if done.returncode:
            sys.exit(f"{command[0]} failed:\n{done.stderr.decode()}")
        return Run(seconds, int((self.folder / "memory").read_text()) / 1024)

    def time(self, command: list[str], source: str = "/dev/null") -> Run:
        runs: list[Run] = []
        while len(runs) < MAX_ROUNDS and sum(run.seconds for run in runs) < PATIENCE_SECONDS:
            runs.append(self.once(command, source))
        return min(runs)

    def output(self) -> str:
        return (self.folder / "out").read_text(encoding="utf-8")

    def arcs_reported(self) -> int:
        return int(re.findall(r"(\d+) arcs", self.output())[-1])

    def require(self, holds: bool, tool: str) -> None:
        if not holds:
            sys.exit(f"{self.path}: {tool} gives other answers")

    def answers(self) -> list[str]:
        return sorted(filter(None, self.output().split("\n")))

    def look_up(self, command: list[str], source: str = "forms") -> float:
        seconds = self.time(command, source).seconds
        self.require(self.answers() == self.rows, command[0])
        return seconds


def ratio(theirs: float, ours: float) -> str:
    return f"**{theirs / ours:.1f}**"


def build(bench: Bench) -> Figures:
    shuffled = bench.time([NTVIT, "build", "-q", "shuffled", "-o", "other"])
    files = [(bench.folder / name).read_bytes() for name in ("ntv", "other")]
    bench.require(files[0] == files[1], "the shuffled list")
    ours, foma = bench.ntvit, bench.foma
    return {
        "pairs": f"{len(bench.rows):,}",
        "`build`": f"{ours.seconds:.2f} s, {ours.mebibytes:.0f} MiB",
        "`build`, shuffled": f"{shuffled.seconds:.2f} s",
        "foma": f"{foma.seconds:.2f} s, {foma.mebibytes:.0f} MiB",
        "foma / `build`": ratio(foma.seconds, ours.seconds),
    }


def lookup(bench: Bench) -> Figures:
    ntvit, flookup = [NTVIT, "lookup", "ntv"], ["flookup", "bin"]
    source = str(SCRIPTS / "peers/TimeMorfologik.java")
    bench.once(["java", "-cp", "/usr/share/java/*", source, "sorted", "forms", "mixed"])
    (size, compiling), *timed = (map(int, line.split()) for line in bench.output().splitlines())
    figures = {"Morfologik / `build`": ratio(compiling / 1000, bench.ntvit.seconds)}
    for (words, order), (nanoseconds, answers) in zip(ORDERS.items(), timed, strict=True):
        bench.require(answers == len(bench.rows), "Morfologik")
        ours, theirs = bench.look_up(ntvit, words), bench.look_up(flookup, words)
        per_word = bench.time([*ntvit, "--threads", "1"], words).seconds * 1e9 / len(bench.forms)
        figures |= {
            f"`lookup` of every form, {order}": f"{ours:.3f} s",
            f"`flookup` / `lookup`, {order}": ratio(theirs, ours),
            f"a word on one thread, {order}": f"{per_word:.0f} ns",
            f"Morfologik, a word, {order}": f"{nanoseconds} ns",
        }
    backwards = [bench.time(c, "lemmas").seconds for c in ([*flookup, "-i"], [*ntvit, "--reverse"])]
    swapped = ("\t".join(reversed(row.split("\t"))) for row in bench.answers())
    bench.require(sorted(swapped) == bench.rows, "lookup --reverse")
    one = [bench.time(command, "word").seconds for command in (flookup, ntvit)]
    return figures | {
        "`flookup -i` / `lookup --reverse`": ratio(*backwards),
        "start and one word": f"{one[1] * 1000:.1f} ms",
        "`flookup` / that": ratio(*one),
        "Morfologik, bytes": f"{size:,}",
    }


def size(bench: Bench) -> Figures:
    smallest = bench.time([NTVIT, "build", "-q", "sorted", "--smallest", "-o", "small"])
    seconds = bench.look_up([NTVIT, "lookup", "small"])
    bench.once([NTVIT, "info", "small"])
    arcs = int(re.findall(r"arcs +(\d+)", bench.output())[0])
    bench.once(["foma", "-e", "set lexc-align ON", "-e", "read lexc lexc", "-s"])
    foma = min(bench.foma_arcs, bench.arcs_reported())
    return {
        "bytes": f"{(bench.folder / 'ntv').stat().st_size:,}",
        "`--smallest`, bytes": f"{(bench.folder / 'small').stat().st_size:,}",
        "`--smallest`, arcs": f"{arcs:,}",
        "against foma's better setting": f"**{arcs / foma - 1:+.1%}**",
        "`--smallest` / `build`": ratio(smallest.seconds, bench.ntvit.seconds),
        "`lookup` of every form, `--smallest`": f"{seconds:.2f} s",
    }


def align(bench: Bench) -> Figures:
    command = [NTVIT, "align", "-q", "sorted", "-o", "/dev/null", "--threads"]
    one, two = (bench.time([*command, threads]) for threads in "12")
    bench.once([str(RELEASE / "time-aligner"), "sorted"])
    figures = dict(re.findall(r"\| (.+) \| (\d+ ns) \|", bench.output()))
    source = str(SCRIPTS / "peers/time_openfst.cc")
    bench.once(["g++", "-O2", "-DNDEBUG", "-std=c++17", source, "-lfst", "-ldl", "-o", "openfst"])
    bench.once(["./openfst"], "sample")
    nanoseconds, costs = map(int, bench.output().split())
    bench.once([NTVIT, "align", "-q", "--symbols", "chars", "sample"])
    rows = bench.output().split("\n")[1:-1]
    bench.require(costs == sum(int(row.rpartition("\t")[2]) for row in rows), "OpenFst")
    sparse = int(figures["`--engine sparse`"].split()[0])
    return figures | {
        "OpenFst": f"{nanoseconds} ns",
        "OpenFst / `--engine sparse`": ratio(nanoseconds, sparse),
        "`align`, one thread / two": f"{ratio(one.seconds, two.seconds)}, {two.mebibytes:.0f} MiB",
    }


def rest(bench: Bench) -> Figures:
    ours = bench.look_up([NTVIT, "lookup", "ntv"])
    hfst = bench.time(["hfst-lexc", "-q", "lexc", "-o", "generator"])
    bench.once(["hfst-invert", "generator", "-o", "analyser"])
    bench.once(["hfst-fst2fst", "-O", "analyser", "-o", "optimized"])
    hfst_lookup = bench.time(["hfst-optimized-lookup", "optimized"], "forms")
    bench.require(bench.answers() == bench.rows, "hfst-optimized-lookup")

    marked = (html.escape(row).replace(" ", "<b/>").replace("\t", "</l><r>") for row in bench.rows)
    entries = (f"<e><p><l>{row}</r></p></e>" for row in marked)
    opening = '<dictionary><alphabet/><sdefs/><section id="main" type="standard">'
    bench.write("dix", [opening, *entries, "</section></dictionary>"])
    lttoolbox = bench.time(["lt-comp", "lr", "dix", "compiled"])
    return {
        "`hfst-lexc` / `build`": ratio(hfst.seconds, bench.ntvit.seconds),
        "`lt-comp` / `build`": ratio(lttoolbox.seconds, bench.ntvit.seconds),
        "`hfst-optimized-lookup` / `lookup`": ratio(hfst_lookup.seconds, ours),
    }


JOBS: dict[str, Callable[[Bench], Figures]] = {
    job.__name__: job for job in (build, lookup, size, align, rest)
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("lists", nargs="+", type=Path, metavar="LIST")
    parser.add_argument("--job", action="append", choices=JOBS, help="only this job; repeatable")
    args = parser.parse_args()
    table: dict[str, list[str]] = {}
    for path in args.lists:
        with tempfile.TemporaryDirectory() as folder:
            bench = Bench(path, Path(folder))
            for job in args.job or JOBS:
                for name, figure in JOBS[job](bench).items():
                    table.setdefault(name, []).append(figure)
    print(f"| | {' | '.join(path.stem for path in args.lists)} |")
    print("|---|" + "--:|" * len(args.lists))
    for name, figures in table.items():
        print(f"| {name} | {' | '.join(figures)} |")


if __name__ == "__main__":
    main()

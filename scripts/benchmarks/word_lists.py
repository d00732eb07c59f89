#!/usr/bin/env python3
"""Make real word lists from packages on PyPI, for the benchmarks and the accuracy scripts.

A language code names a lemma table of spacy-lookups-data (98 MB). It becomes FOLDER/NAME.tsv: a
form, a tab and a lemma on each line, sorted, without a header. `deva` is `ru` in Devanagari.
`de-nouns` is the table of german-nouns, which becomes FOLDER/de-nouns.csv unchanged. pip puts each
package into FOLDER unless it is there already.
"""

import argparse
import gzip
import hashlib
import json
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path
from zipfile import ZipFile


@dataclass(frozen=True)
class Package:
    name: str
    version: str
    python_tag: str
    sha256: str


LEMMA_TABLES = Package(
    "spacy_lookups_data",
    "1.0.5",
    "py2.py3",
    "466f21f087e4144bc93800679437ec5a17be7d0888734b1ba880b3ecb0978bc6",
)
GERMAN_NOUNS = Package(
    "german_nouns",
    "1.2.5",
    "py3",
    "0f113c59ea331aae750bc03c7b6c7217bae975c6677b4df8d8932093093f509f",
)
DEFAULT_NAMES = ["en", "id", "ga", "de", "ru", "tr", "pl", "deva"]
# Irish and Polish have a table for each part of speech, and these are the ones that inflect.
WORD_CLASSES = ["adj", "noun", "verb"]
# Each consonant becomes a consonant and each vowel a vowel sign, so that most grapheme clusters
# have several characters.
DEVANAGARI = str.maketrans(
    "бвгджзйклмнпрстфхцчшщъь" + "аеёиоуыэюя",
    "बवगदझजयकलमनपरसतफहछचशषठढ" + "ाेॅिोुीैूौ",
)


def open_package(package: Package, folder: Path) -> ZipFile:
    """Opens the package's wheel and checks its hash. It is downloaded unless `folder` has it."""
    wheel = folder / f"{package.name}-{package.version}-{package.python_tag}-none-any.whl"
    if not wheel.exists():
        options = ["--quiet", "--no-deps", "--only-binary", ":all:", "--dest", str(folder)]
        requirement = f"{package.name}=={package.version}"
        subprocess.run([sys.executable, "-m", "pip", "download", *options, requirement], check=True)
    if hashlib.sha256(wheel.read_bytes()).hexdigest() != package.sha256:
        sys.exit(f"{wheel} is not the published file; delete it and try again")
    return ZipFile(wheel)


def tables_of(language: str, members: list[str]) -> list[str]:
    """The package's one table for the language, or else its tables by part of speech."""
    stem = f"{LEMMA_TABLES.name}/data/{language}_lemma_lookup"
    if f"{stem}.json.gz" in members:
        return [f"{stem}.json.gz"]
    by_class = [f"{stem}_{word_class}.json.gz" for word_class in WORD_CLASSES]
    return [name for name in by_class if name in members]


def lemma_lines(language: str, folder: Path) -> set[str]:
    """The language's pairs, each as a line with a form, a tab and a lemma."""
    lines = set()
    with open_package(LEMMA_TABLES, folder) as wheel:
        for name in tables_of(language, wheel.namelist()):
            table: dict[str, str | list[str]] = json.loads(gzip.decompress(wheel.read(name)))
            for form, value in table.items():
                lemmas = [value] if isinstance(value, str) else value
                for lemma in lemmas:
                    lines.add(f"{form}\t{lemma}\n")
    if not lines:
        sys.exit(f"the package has no lemma table for {language}")
    return lines


def write_lemma_list(name: str, folder: Path) -> None:
    """Writes a language's pairs, sorted. The name `deva` gives the Russian ones in Devanagari."""
    if name == "deva":
        lines = {line.translate(DEVANAGARI) for line in lemma_lines("ru", folder)}
    else:
        lines = lemma_lines(name, folder)
    path = folder / f"{name}.tsv"
    path.write_text("".join(sorted(lines)), encoding="utf-8", newline="\n")
    print(f"{path}: {len(lines):,} pairs")


def write_german_nouns(folder: Path) -> None:
    path = folder / "de-nouns.csv"
    with open_package(GERMAN_NOUNS, folder) as wheel:
        path.write_bytes(wheel.read("german_nouns/nouns.csv"))
    print(f"{path}: a table of paradigms")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path, metavar="FOLDER")
    parser.add_argument(
        "names",
        nargs="*",
        default=DEFAULT_NAMES,
        metavar="NAME",
        help=f"default: {' '.join(DEFAULT_NAMES)}",
    )
    args = parser.parse_args()
    args.folder.mkdir(parents=True, exist_ok=True)
    for name in args.names:
        if name == "de-nouns":
            write_german_nouns(args.folder)
        else:
            write_lemma_list(name, args.folder)


if __name__ == "__main__":
    main()

#!/usr/bin/env python3
"""Make the benchmark's word lists from the lemma tables of the PyPI package spacy-lookups-data.

Each list is FOLDER/NAME.tsv: a form, a tab and a lemma on each line, sorted, without a header.
`deva` is `ru` in Devanagari. pip puts the package (98 MB) into FOLDER unless it is there already.
"""

import argparse
import gzip
import hashlib
import json
import subprocess
import sys
from pathlib import Path
from zipfile import ZipFile

PACKAGE, VERSION = "spacy_lookups_data", "1.0.5"
SHA256 = "466f21f087e4144bc93800679437ec5a17be7d0888734b1ba880b3ecb0978bc6"
NAMES = ["en", "id", "ga", "de", "ru", "tr", "pl", "deva"]
# Irish and Polish have a table for each part of speech, and these are the ones that inflect.
WORD_CLASSES = {"adj", "noun", "verb"}
# A consonant for each consonant and a vowel sign for each vowel, so that most clusters are long.
DEVANAGARI = str.maketrans(
    "бвгджзйклмнпрстфхцчшщъь" + "аеёиоуыэюя",
    "बवगदझजयकलमनपरसतफहछचशषठढ" + "ाेॅिोुीैूौ",
)


def download(folder: Path) -> Path:
    wheel = folder / f"{PACKAGE}-{VERSION}-py2.py3-none-any.whl"
    if not wheel.exists():
        options = ["--quiet", "--no-deps", "--only-binary", ":all:", "--dest", str(folder)]
        command = [sys.executable, "-m", "pip", "download", *options, f"{PACKAGE}=={VERSION}"]
        subprocess.run(command, check=True)
    if hashlib.sha256(wheel.read_bytes()).hexdigest() != SHA256:
        sys.exit(f"{wheel} is not the published file; delete it and try again")
    return wheel


def read_rows(package: ZipFile, language: str) -> set[str]:
    stem = f"{PACKAGE}/data/{language}_lemma_lookup"
    wanted = {f"{stem}.json.gz"}
    if wanted.isdisjoint(package.namelist()):
        wanted = {f"{stem}_{word_class}.json.gz" for word_class in WORD_CLASSES}
    rows = set()
    for member in wanted.intersection(package.namelist()):
        table: dict[str, str | list[str]] = json.loads(gzip.decompress(package.read(member)))
        for form, value in table.items():
            for lemma in [value] if isinstance(value, str) else value:
                rows.add(f"{form}\t{lemma}\n")
    if not rows:
        sys.exit(f"the package has no lemma table for {language}")
    return rows


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path, metavar="FOLDER")
    parser.add_argument("names", nargs="*", default=NAMES, metavar="NAME", help=" ".join(NAMES))
    args = parser.parse_args()
    args.folder.mkdir(parents=True, exist_ok=True)
    with ZipFile(download(args.folder)) as package:
        for name in args.names:
            if name == "deva":
                rows = {row.translate(DEVANAGARI) for row in read_rows(package, "ru")}
            else:
                rows = read_rows(package, name)
            path = args.folder / f"{name}.tsv"
            path.write_text("".join(sorted(rows)), encoding="utf-8", newline="\n")
            print(f"{path}: {len(rows):,} pairs")


if __name__ == "__main__":
    main()

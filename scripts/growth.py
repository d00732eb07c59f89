"""The job of benchmark.py that runs each command at one and ten times the size, to show cliffs."""

import math
import random
import sys
import zlib
from collections.abc import Callable
from pathlib import Path
from string import ascii_lowercase

from timing import CommandError, Figures, Folder

Pairs = list[tuple[str, str]]

PAIRS = 20_000
# For the commands that train a model or search without a kernel.
FEW_PAIRS = 500
CYRILLIC = "абвгдежзиклмнопрстуфхцчшщыэюя"
HAN = "".join(map(chr, range(0x4E00, 0x6E00)))
EDIT_MODEL = str(Path(__file__).resolve().parent.parent / "data/machines/edit.ntm")

# A row's arguments and its standard input. Later rows read what earlier ones have written.
COMMANDS = {
    "`align`": ("align list.tsv", ""),
    "`build`": ("build list.tsv -o plain.ntv", ""),
    "`build --smallest`": ("build list.tsv --smallest -o smallest.ntv", ""),
    "`build --fastest`": ("build list.tsv --fastest -o fastest.ntv", ""),
    "`lookup`": ("lookup plain.ntv", "forms"),
    "`lookup --reverse`": ("lookup plain.ntv --reverse", "lemmas"),
    "`lookup`, with the index": ("lookup fastest.ntv", "forms"),
    "`lookup --reverse`, with the index": ("lookup fastest.ntv --reverse", "lemmas"),
    "`lookup --ignore-case`": ("lookup plain.ntv --ignore-case", "capitals"),
    "`lemmatize`": ("lemmatize plain.ntv", "forms"),
    "`export`": ("export plain.ntv --to hfst", ""),
    "`info`": ("info plain.ntv", ""),
    "`verify`, with the index": ("verify fastest.ntv list.tsv", ""),
    "`eval`": ("eval plain.ntv list.tsv", ""),
    "`report`": ("report list.tsv", ""),
}
SLOW_COMMANDS = {
    "`build --guesser`": ("build list.tsv --guesser -o guesser.ntv", ""),
    "`lookup --guess`": ("lookup guesser.ntv --guess", "unknown"),
    "`paradigm`": ("paradigm guesser.ntv LEMMAS", ""),
    "`learn`": ("learn list.tsv -o model.ntm", ""),
    "`print`": ("print model.ntm --to dot", ""),
    "`run`": ("run EDIT_MODEL --input 1,2", "list.tsv"),
}


def word(chance: random.Random, letters: str, shortest: int, longest: int) -> str:
    return "".join(chance.choices(letters, k=chance.randint(shortest, longest)))


def unrelated(chance: random.Random) -> tuple[str, str]:
    return word(chance, ascii_lowercase, 5, 10), word(chance, CYRILLIC, 5, 10)


def shared_start(chance: random.Random) -> tuple[str, str]:
    start = chance.choice(["auf den ", "mit dem ", "von der "])
    form, lemma = unrelated(chance)
    return start + form, start + lemma


def chinese_variants(chance: random.Random) -> tuple[str, str]:
    form = word(chance, HAN, 1, 4)
    return form, "".join(chr(ord(sign) ^ 1) if ord(sign) % 3 else sign for sign in form)


ODD_LISTS: dict[str, Callable[[random.Random], tuple[str, str]]] = {
    "Latin forms, Cyrillic lemmas": unrelated,
    "the same after a shared start": shared_start,
    "Chinese variants": chinese_variants,
}


def lists(real: Path) -> dict[str, Pairs]:
    """Any start of one of these is a fair smaller list: a real one comes lemma by lemma."""
    rows = (row.split("\t") for row in real.read_text(encoding="utf-8").split("\n") if row)
    pairs = sorted(((row[0], row[1]) for row in rows), key=lambda p: zlib.crc32(p[1].encode()))
    chance = random.Random(1)
    odd = {name: [pair(chance) for _ in range(10 * PAIRS)] for name, pair in ODD_LISTS.items()}
    return {real.stem: pairs} | odd


def measure(folder: Folder, pairs: Pairs, commands: dict[str, tuple[str, str]]) -> list[float]:
    # A refused command must not leave later rows the dictionary of another list.
    for dictionary in folder.path.glob("*.ntv"):
        dictionary.unlink()
    mixed = random.Random(1).sample(pairs, len(pairs))
    folder.write("list.tsv", map("\t".join, mixed))
    folder.write("forms", (form for form, _ in mixed))
    lemmas = list(dict.fromkeys(lemma for _, lemma in mixed))
    folder.write("lemmas", lemmas)
    folder.write("capitals", (form.upper() for form, _ in mixed))
    folder.write("unknown", (form[0] + form for form, _ in mixed))
    placeholders = {"EDIT_MODEL": [EDIT_MODEL], "LEMMAS": ["--", *lemmas[::10]]}
    seconds = []
    for line, source in commands.values():
        arguments = [word for part in line.split() for word in placeholders.get(part, [part])]
        try:
            seconds.append(folder.time([folder.ntvit, "-q", *arguments], source or "/dev/null"))
        except CommandError as error:
            print(f"{line}: {error.message}", file=sys.stderr)
            seconds.append(math.nan)
    return seconds


def growth(folder: Folder, pairs: Pairs) -> Figures:
    figures = {}
    for commands, most in (COMMANDS, 10 * PAIRS), (SLOW_COMMANDS, 10 * FEW_PAIRS):
        size = min(most, len(pairs)) // 10
        small, large = (measure(folder, pairs[:count], commands) for count in (size, 10 * size))
        for name, before, after in zip(commands, small, large, strict=True):
            cell = f"**{after / before:.1f}** ({after:.2f} s)"
            figures[name] = "refused" if math.isnan(before + after) else cell
    return figures

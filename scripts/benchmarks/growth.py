"""The job `growth` of command.py, which times each command on a list and on a tenth of it.

A command that takes far more than ten times as long on the whole list does not scale linearly.
"""

import math
import sys
import zlib
from collections.abc import Callable
from pathlib import Path
from random import Random
from string import ascii_lowercase

from timing import NO_INPUT, REPOSITORY, CommandError, Figures, Folder

Pairs = list[tuple[str, str]]

GROWTH_FACTOR = 10
MAX_PAIRS = 200_000
# The slow commands train or use a model, or run the general search, so they get fewer pairs.
MAX_PAIRS_FOR_SLOW_COMMANDS = 5_000
CYRILLIC = "абвгдежзиклмнопрстуфхцчшщыэюя"
HAN = "".join(map(chr, range(0x4E00, 0x6E00)))
EDIT_MODEL = str(REPOSITORY / "data/machines/edit.ntm")

# Each row of the table has its arguments and the file for its standard input. `measure` fills in
# the words in capitals. Later rows read what earlier ones have written.
COMMANDS = {
    "`align`": ("align list.tsv", NO_INPUT),
    "`build`": ("build list.tsv -o plain.ntv", NO_INPUT),
    "`build --smallest`": ("build list.tsv --smallest -o smallest.ntv", NO_INPUT),
    "`build --fastest`": ("build list.tsv --fastest -o fastest.ntv", NO_INPUT),
    "`lookup`": ("lookup plain.ntv", "forms"),
    "`lookup --reverse`": ("lookup plain.ntv --reverse", "lemmas"),
    "`lookup`, with the index": ("lookup fastest.ntv", "forms"),
    "`lookup --reverse`, with the index": ("lookup fastest.ntv --reverse", "lemmas"),
    "`lookup --ignore-case`": ("lookup plain.ntv --ignore-case", "capitals"),
    "`lemmatize`": ("lemmatize plain.ntv", "forms"),
    "`export`": ("export plain.ntv --to hfst", NO_INPUT),
    "`info`": ("info plain.ntv", NO_INPUT),
    "`verify`, with the index": ("verify fastest.ntv list.tsv", NO_INPUT),
    "`eval`": ("eval plain.ntv list.tsv", NO_INPUT),
    "`report`": ("report list.tsv", NO_INPUT),
}
SLOW_COMMANDS = {
    "`build --guesser`": ("build list.tsv --guesser -o guesser.ntv", NO_INPUT),
    "`lookup --guess`": ("lookup guesser.ntv --guess", "unknown"),
    "`paradigm`": ("paradigm guesser.ntv LEMMAS", NO_INPUT),
    "`learn`": ("learn list.tsv -o model.ntm", NO_INPUT),
    "`print`": ("print model.ntm --to dot", NO_INPUT),
    "`run`": ("run EDIT_MODEL --input 1,2", "list.tsv"),
}


def word(random: Random, letters: str, shortest: int, longest: int) -> str:
    """A random word of `letters`, with a length from `shortest` to `longest`."""
    return "".join(random.choices(letters, k=random.randint(shortest, longest)))


def unrelated(random: Random) -> tuple[str, str]:
    """Two words in different scripts, so that they share no letter."""
    return word(random, ascii_lowercase, 5, 10), word(random, CYRILLIC, 5, 10)


def shared_start(random: Random) -> tuple[str, str]:
    """Two unrelated words, each after the same German preposition and article."""
    start = random.choice(["auf den ", "mit dem ", "von der "])
    form, lemma = unrelated(random)
    return start + form, start + lemma


def chinese_variant(character: str) -> str:
    """Two thirds of the characters have a variant, which is their neighbour in Unicode."""
    code = ord(character)
    return character if code % 3 == 0 else chr(code ^ 1)


def chinese_variants(random: Random) -> tuple[str, str]:
    """A random word of Chinese characters, and the same word in their variants."""
    form = word(random, HAN, 1, 4)
    return form, "".join(map(chinese_variant, form))


# Each function makes a random pair whose words have far less in common than in a real list.
ODD_LISTS: dict[str, Callable[[Random], tuple[str, str]]] = {
    "Latin forms, Cyrillic lemmas": unrelated,
    "the same after a shared start": shared_start,
    "Chinese variants": chinese_variants,
}


def read_by_lemma(path: Path) -> Pairs:
    """A real list with its lemmas shuffled, so that any start of it is a fair smaller list."""
    pairs = []
    for line in path.read_text(encoding="utf-8").split("\n"):
        if line:
            form, lemma = line.split("\t")[:2]
            pairs.append((form, lemma))
    return sorted(pairs, key=lambda pair: zlib.crc32(pair[1].encode()))


def lists(real_list: Path) -> dict[str, Pairs]:
    """The lists to measure, by the names of their columns."""
    named = {real_list.stem: read_by_lemma(real_list)}
    random = Random(1)
    for name, random_pair in ODD_LISTS.items():
        named[name] = [random_pair(random) for _ in range(MAX_PAIRS)]
    return named


def measure(folder: Folder, pairs: Pairs, commands: dict[str, tuple[str, str]]) -> list[float]:
    """The seconds of each command on a list of `pairs`, or NaN where it refuses the list."""
    # A refused command must not leave later rows the dictionary of another list.
    for dictionary in folder.path.glob("*.ntv"):
        dictionary.unlink()
    shuffled = Random(1).sample(pairs, len(pairs))
    forms = [form for form, _ in shuffled]
    lemmas = list(dict.fromkeys(lemma for _, lemma in shuffled))
    folder.write("list.tsv", map("\t".join, shuffled))
    folder.write("forms", forms)
    folder.write("lemmas", lemmas)
    folder.write("capitals", [form.upper() for form in forms])
    folder.write("unknown", [form[0] + form for form in forms])
    every_tenth_lemma = lemmas[::10]
    placeholders = {"EDIT_MODEL": [EDIT_MODEL], "LEMMAS": ["--", *every_tenth_lemma]}

    seconds = []
    for line, input_file in commands.values():
        command = [folder.ntvit, "-q"]
        for argument in line.split():
            command += placeholders.get(argument, [argument])
        try:
            seconds.append(folder.time(command, input_file))
        except CommandError as error:
            print(f"{line}: {error.message}", file=sys.stderr)
            seconds.append(math.nan)
    return seconds


def growth_of(folder: Folder, pairs: Pairs, commands: dict[str, tuple[str, str]]) -> Figures:
    """How many times as long each command takes on a list `GROWTH_FACTOR` times as long."""
    small_size = len(pairs) // GROWTH_FACTOR
    on_small = measure(folder, pairs[:small_size], commands)
    on_large = measure(folder, pairs[: GROWTH_FACTOR * small_size], commands)
    figures = {}
    for name, small_seconds, large_seconds in zip(commands, on_small, on_large, strict=True):
        factor = large_seconds / small_seconds
        if math.isnan(factor):
            figures[name] = "refused"
        else:
            figures[name] = f"**{factor:.1f}** ({large_seconds:.2f} s)"
    return figures


def growth(folder: Folder, pairs: Pairs) -> Figures:
    """How many times as long each command takes on the larger list."""
    fast = growth_of(folder, pairs[:MAX_PAIRS], COMMANDS)
    slow = growth_of(folder, pairs[:MAX_PAIRS_FOR_SLOW_COMMANDS], SLOW_COMMANDS)
    return fast | slow

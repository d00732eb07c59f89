"""What the benchmarks share: timing commands in a scratch folder, and printing the figures."""

import re
import resource
import subprocess
import sys
import time
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from pathlib import Path

REPOSITORY = Path(__file__).resolve().parents[2]
NO_INPUT = "/dev/null"

# One column of a table: the text of its cells, by the names of their rows.
Figures = dict[str, str]


class CommandError(SystemExit):
    """A command has failed. This ends the benchmark, unless somebody catches it."""

    def __init__(self, command: list[str], message: str) -> None:
        super().__init__(f"{' '.join(command)} failed:\n{message}")
        self.message = message


@dataclass(frozen=True)
class Settings:
    binaries: Path
    max_rounds: int
    # A command is not repeated once it has taken this many seconds in all.
    patience: float


@dataclass(frozen=True)
class Usage:
    """A command's time and peak memory."""

    seconds: float
    mebibytes: float

    def __str__(self) -> str:
        decimals = 2 if self.seconds >= 0.1 else 3
        return f"{self.seconds:.{decimals}f} s, {self.mebibytes:.0f} MiB"


def processor_time() -> float:
    """The processor seconds that all finished commands have used, summed over the cores."""
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


class Folder:
    """A scratch folder in which commands are run and timed. File names are relative to it."""

    def __init__(
        self, path: Path, settings: Settings, clock: Callable[[], float] = time.perf_counter
    ) -> None:
        self.path = path
        self.settings = settings
        self.clock = clock
        self.ntvit = str(settings.binaries / "ntvit")

    def write(self, name: str, lines: Iterable[str]) -> None:
        """Writes `lines` to the file `name` in this folder."""
        (self.path / name).write_text("\n".join(lines) + "\n", encoding="utf-8")

    def once(self, command: list[str], input_file: str = NO_INPUT) -> float:
        """Runs the command, and returns its seconds. `output` then gives what it printed."""
        output_path = self.path / "out"
        output_path.unlink(missing_ok=True)
        with (self.path / input_file).open("rb") as stdin, output_path.open("wb") as stdout:
            start = self.clock()
            process = subprocess.run(
                command, cwd=self.path, stdin=stdin, stdout=stdout, stderr=subprocess.PIPE
            )
            seconds = self.clock() - start
        if process.returncode != 0:
            raise CommandError(command, process.stderr.decode())
        return seconds

    def time(self, command: list[str], input_file: str = NO_INPUT) -> float:
        """The seconds of the fastest of several runs."""
        runs = [self.once(command, input_file)]
        while len(runs) < self.settings.max_rounds and sum(runs) < self.settings.patience:
            runs.append(self.once(command, input_file))
        return min(runs)

    def usage(self, command: list[str]) -> Usage:
        """Runs `command`, and returns its time and peak memory."""
        seconds = self.time(["/usr/bin/time", "-f", "%M", "-o", "memory", *command])
        kibibytes = int((self.path / "memory").read_text())
        return Usage(seconds, kibibytes / 1024)

    def output(self) -> str:
        """What the last command has printed."""
        return (self.path / "out").read_text(encoding="utf-8")


def ratio(theirs: float, ours: float) -> str:
    """How many times as large `theirs` is as `ours`, in bold Markdown."""
    return f"**{theirs / ours:.1f}**"


def markdown_table(job: str, columns: dict[str, Figures]) -> str:
    """The table starts with a comment that names the job, by which `replace_table` finds it."""
    lines = [f"<!-- {job} -->", ""]
    lines.append(f"| | {' | '.join(columns)} |")
    lines.append("|---|" + "--:|" * len(columns))
    first_column = next(iter(columns.values()))
    for row in first_column:
        cells = [figures[row] for figures in columns.values()]
        lines.append(f"| {row} | {' | '.join(cells)} |")
    return "\n".join(lines) + "\n"


def replace_table(page: Path, job: str, table: str) -> None:
    """Puts `table` in the place of the one that a comment in `page` marks with the job's name."""
    text = page.read_text(encoding="utf-8")
    old_table = re.search(rf"<!-- {job} -->\n\n(\|.*\n)+", text)
    if old_table is None:
        print(f"{page} has no table for the job {job}", file=sys.stderr)
        return
    page.write_text(text.replace(old_table.group(), table), encoding="utf-8")

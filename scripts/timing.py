"""Timing commands in a scratch folder, and printing the figures, for benchmark.py."""

import re
import resource
import subprocess
import sys
import time
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from pathlib import Path

# For one list, the text of each row's cell.
Figures = dict[str, str]


class CommandError(SystemExit):
    def __init__(self, command: list[str], message: str) -> None:
        super().__init__(f"{' '.join(command)} failed:\n{message}")
        self.message = message


@dataclass(frozen=True)
class Settings:
    binaries: Path
    max_rounds: int
    # A command is not repeated once it has taken this many seconds in all.
    patience: float


def processor_time() -> float:
    """A clock that runs with the finished commands, on all cores together."""
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


class Folder:
    def __init__(
        self, path: Path, settings: Settings, clock: Callable[[], float] = time.perf_counter
    ) -> None:
        self.path, self.settings, self.clock = path, settings, clock
        self.ntvit = str(settings.binaries / "ntvit")

    def write(self, name: str, lines: Iterable[str]) -> None:
        (self.path / name).write_text("\n".join(lines) + "\n", encoding="utf-8")

    def once(self, command: list[str], source: str = "/dev/null") -> float:
        """The seconds that the process takes. Its output is left in the file `out`."""
        (self.path / "out").unlink(missing_ok=True)
        with (self.path / source).open("rb") as stdin, (self.path / "out").open("wb") as stdout:
            start = self.clock()
            done = subprocess.run(
                command, cwd=self.path, stdin=stdin, stdout=stdout, stderr=subprocess.PIPE
            )
            seconds = self.clock() - start
        if done.returncode:
            raise CommandError(command, done.stderr.decode())
        return seconds

    def time(self, command: list[str], source: str = "/dev/null") -> float:
        runs = [self.once(command, source)]
        while len(runs) < self.settings.max_rounds and sum(runs) < self.settings.patience:
            runs.append(self.once(command, source))
        return min(runs)

    def time_and_memory(self, command: list[str]) -> tuple[float, str]:
        """The seconds, and a cell with those and the peak memory."""
        seconds = self.time(["/usr/bin/time", "-f", "%M", "-o", "memory", *command])
        mebibytes = int((self.path / "memory").read_text()) / 1024
        return seconds, f"{seconds:.{2 if seconds >= 0.1 else 3}f} s, {mebibytes:.0f} MiB"

    def output(self) -> str:
        return (self.path / "out").read_text(encoding="utf-8")


def ratio(theirs: float, ours: float) -> str:
    return f"**{theirs / ours:.1f}**"


def markdown_table(job: str, columns: dict[str, Figures]) -> str:
    """It starts with a comment that names the job, by which `replace_table` finds it."""
    lines = [f"<!-- {job} -->", "", f"| | {' | '.join(columns)} |", "|---|" + "--:|" * len(columns)]
    for row in next(iter(columns.values())):
        lines.append(f"| {row} | {' | '.join(figures[row] for figures in columns.values())} |")
    return "\n".join(lines) + "\n"


def replace_table(page: Path, job: str, table: str) -> None:
    pattern = rf"<!-- {job} -->\n\n(\|.*\n)+"
    text, count = re.subn(pattern, lambda _: table, page.read_text(encoding="utf-8"))
    if count == 0:
        print(f"{page} has no table for the job {job}", file=sys.stderr)
    page.write_text(text, encoding="utf-8")

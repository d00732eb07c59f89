"""The exceptions and warnings. A file that cannot be read or written raises Python's OSError."""

from collections.abc import Sequence

from ._records import BadRow


class _Placed(Exception):
    """An error or warning that may have a file and a line."""

    def __init__(self, message: str, file: str | None = None, line: int | None = None) -> None:
        super().__init__(message)
        self.file = file
        self.line = line


class _WithRows(_Placed):
    """An error or warning that lists bad rows."""

    def __init__(
        self,
        message: str,
        file: str | None = None,
        line: int | None = None,
        rows: Sequence[BadRow] = (),
        total: int = 0,
    ) -> None:
        super().__init__(message, file, line)
        self.rows = rows
        self.total = total


class Error(_Placed, ValueError):
    """What ntvit refuses. `file` and `line` say where, if there is such a place."""

    __module__ = "ntvit"


class DataError(Error):
    """A list, dictionary, machine or word is at fault."""

    __module__ = "ntvit"


class SettingsError(Error):
    """The arguments are at fault."""

    __module__ = "ntvit"


class BadRowsError(_WithRows, DataError):
    """Rows of a list gave no pair. `rows` has the first twenty, and `total` counts all."""

    __module__ = "ntvit"


class NtvitWarning(_Placed, UserWarning):
    """Something was guessed or is in doubt. `file` and `line` say where, if they can."""

    __module__ = "ntvit"


class BadRowsWarning(_WithRows, NtvitWarning):
    """Bad rows were skipped. `rows` has the first twenty, and `total` counts all."""

    __module__ = "ntvit"

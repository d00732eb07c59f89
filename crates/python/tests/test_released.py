"""Every name in `released.txt` is still there.

`python -m tests.test_released` prints the package's present names in the form of that file.
"""

import inspect
from collections.abc import Iterator
from pathlib import Path

import ntvit


def parameters(name: str, value: object) -> Iterator[str]:
    """Each parameter of `value` with its default, and with its position unless keyword-only."""
    try:
        signature = inspect.signature(value)  # type: ignore[arg-type]
    except (TypeError, ValueError):
        return
    for position, parameter in enumerate(signature.parameters.values()):
        default = "" if parameter.default is parameter.empty else f"={parameter.default!r}"
        if parameter.kind is parameter.KEYWORD_ONLY:
            yield f"{name}(*, {parameter.name}{default})"
        elif parameter.kind is parameter.POSITIONAL_OR_KEYWORD and parameter.name != "self":
            yield f"{name}({position}: {parameter.name}{default})"


def names() -> Iterator[str]:
    """Each public name, member and parameter, as a line of `released.txt`."""
    for name in ntvit.__all__:
        value = getattr(ntvit, name)
        yield name
        yield from parameters(name, value)
        # A named tuple's fields have been listed already, as its parameters.
        if isinstance(value, type) and not issubclass(value, tuple):
            public_members = [member for member in vars(value) if not member.startswith("_")]
            for member in sorted(public_members):
                yield f"{name}.{member}"
                yield from parameters(f"{name}.{member}", getattr(value, member))


def test_every_released_name_and_parameter_is_there() -> None:
    released = set(Path(__file__).with_name("released.txt").read_text("utf-8").splitlines())
    assert "Dictionary.lookup" in released
    assert not released - set(names())


if __name__ == "__main__":
    print(*names(), sep="\n")

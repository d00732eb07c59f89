"""Every name in `released.txt` is still there. `python -m tests.test_released` prints today's."""

import inspect
from collections.abc import Iterator
from pathlib import Path

import ntvit


def parameters(name: str, value: object) -> Iterator[str]:
    """Each with its default, and with its place if it can be given by that."""
    try:
        signature = inspect.signature(value)  # type: ignore[arg-type]
    except (TypeError, ValueError):
        return
    for place, each in enumerate(signature.parameters.values()):
        default = "" if each.default is each.empty else f"={each.default!r}"
        if each.kind is each.KEYWORD_ONLY:
            yield f"{name}(*, {each.name}{default})"
        elif each.kind is each.POSITIONAL_OR_KEYWORD and each.name != "self":
            yield f"{name}({place}: {each.name}{default})"


def names() -> Iterator[str]:
    for name in ntvit.__all__:
        value = getattr(ntvit, name)
        yield name
        yield from parameters(name, value)
        if isinstance(value, type) and not issubclass(value, tuple):
            for member in sorted(member for member in vars(value) if not member.startswith("_")):
                yield f"{name}.{member}"
                yield from parameters(f"{name}.{member}", getattr(value, member))


def test_every_released_name_and_parameter_is_there() -> None:
    released = set(Path(__file__).with_name("released.txt").read_text("utf-8").splitlines())
    assert "Dictionary.lookup" in released
    assert not released - set(names())


if __name__ == "__main__":
    print(*names(), sep="\n")

"""Threads, other processes, signals, and input that must not end the interpreter."""

import contextlib
import multiprocessing
import os
import pickle
import random
import signal
import subprocess
import sys
import threading
import time
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any

import pytest

import ntvit
from ntvit import Aligner, Dictionary, Lemmatizer, Machine

from .common import COMMAND, TIMEOUT_SECONDS

# A child script exits with this status to show that it handled a signal. The number is arbitrary.
HANDLED_STATUS = 45
# This is how a shell reports a process that Ctrl-C has ended.
INTERRUPTED_STATUS = 128 + signal.SIGINT


def use_everything(words: Dictionary) -> list[object]:
    """Calls each main part of the package, and returns results that can be compared."""
    pairs = [(entry.inflected, entry.lemma) for entry in words][:4]
    return [
        words.lookup("Barked", ignore_marks=True, guess=2),
        words.lookup_many(["walked", "barked"] * 100, guess=True),
        Lemmatizer(words).lemmatize("Dogs barked."),
        ntvit.build(pairs, fastest=True, smallest=True).to_bytes(),
        str(ntvit.learn(pairs)),
        ntvit.report(pairs).page(),
        words.forms("bark+V+PST", guess=2),
        words.paradigm("bark", like="walk"),
        ntvit.align("swum", "swim"),
        Aligner().align_set(["ab", "b", "a"]),
        Machine("<a, b>*").runner().best("aa"),
    ]


def test_a_pickle_keeps_the_models(guessing: Dictionary) -> None:
    copy = pickle.loads(pickle.dumps(Lemmatizer(guessing)))
    assert copy.lemmatize("barked")[0].lemma == "bark"
    assert copy.dictionary.to_bytes() == guessing.to_bytes()


def test_threads_share_a_dictionary(guessing: Dictionary) -> None:
    with ThreadPoolExecutor(4) as pool:
        results = list(pool.map(use_everything, [guessing] * 4))
    assert results == [use_everything(guessing)] * 4


@pytest.mark.filterwarnings("ignore:.*fork")
@pytest.mark.parametrize("method", ["fork", "spawn"])
def test_child_processes_work_after_their_parent_has_used_the_package(
    guessing: Dictionary, method: str
) -> None:
    expected = use_everything(guessing)
    with multiprocessing.get_context(method).Pool(2) as pool:
        results = pool.map_async(use_everything, [guessing] * 2).get(TIMEOUT_SECONDS)
    assert results == [expected] * 2


def test_other_threads_run_during_a_long_call() -> None:
    # Opening a pipe waits for its reader, so the build is under way before it gets its list.
    os.mkfifo("pipe")
    writer = threading.Thread(target=Path("pipe").write_text, args=["swum\tswim\n"])
    writer.start()
    assert len(ntvit.build("pipe")) == 1
    writer.join()


def open_for_writing(pipe: str, reader: subprocess.Popen[bytes]) -> int:
    """Waits for the reader to open the pipe. A plain `open` would wait for a dead one for ever."""
    deadline = time.monotonic() + TIMEOUT_SECONDS
    while reader.poll() is None and time.monotonic() < deadline:
        with contextlib.suppress(OSError):
            return os.open(pipe, os.O_WRONLY | os.O_NONBLOCK)
        time.sleep(0.01)
    pytest.fail(f"the pipe was never opened; the status is {reader.returncode}")


def interrupted(arguments: list[str]) -> subprocess.Popen[bytes]:
    """The process after Ctrl-C, which comes while it waits for a list that never ends."""
    os.mkfifo("pipe")
    process = subprocess.Popen(
        arguments,
        stderr=subprocess.PIPE,
        # The child would otherwise ignore Ctrl-C whenever the test runner does.
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    )
    with contextlib.ExitStack() as stack:
        stack.callback(process.kill)
        stack.callback(os.close, open_for_writing("pipe", process))
        process.send_signal(signal.SIGINT)
        process.wait(TIMEOUT_SECONDS)
    return process


def test_ctrl_c_interrupts_a_call_that_does_not_notice() -> None:
    # The second build shows that the package still works after the interrupt.
    script = f"""
import ntvit
try:
    ntvit.build("pipe")
except KeyboardInterrupt:
    assert len(ntvit.build("words.csv")) == 5
    raise SystemExit({HANDLED_STATUS})
"""
    with interrupted([sys.executable, "-c", script]) as process:
        assert process.returncode == HANDLED_STATUS


@pytest.mark.parametrize(
    "call",
    [
        "ntvit.build('words.csv').lookup_many(itertools.repeat('x'))",
        "ntvit.build(itertools.repeat(('a', 'b')))",
        "ntvit.Aligner().nbest('ab' * 20, 'ba' * 20, 10**18)",
    ],
)
def test_a_signal_ends_an_endless_call(call: str) -> None:
    script = f"""
import itertools, ntvit, signal, sys
signal.signal(signal.SIGALRM, lambda *_: sys.exit({HANDLED_STATUS}))
signal.setitimer(signal.ITIMER_REAL, 0.3)
{call}
"""
    done = subprocess.run([sys.executable, "-c", script], timeout=TIMEOUT_SECONDS)
    assert done.returncode == HANDLED_STATUS


def test_ctrl_c_ends_the_command_and_leaves_no_file() -> None:
    with interrupted([*COMMAND, "build", "pipe", "-o", "words.ntv"]) as process:
        assert process.returncode in (INTERRUPTED_STATUS, -signal.SIGINT)
        assert process.stderr
        assert process.stderr.read() == b""
    assert sorted(os.listdir()) == ["data", "pipe", "words.csv"]


def test_the_command_has_its_statuses_and_ends_quietly_at_a_closed_pipe(words: Dictionary) -> None:
    words.save("words.ntv")
    # `head` closes the pipe after one line. The shell exits with the status of the lookup.
    line = 'yes swum | "$@" lookup words.ntv | head -1; exit "${PIPESTATUS[1]}"'
    done = subprocess.run(
        ["bash", "-c", line, "-", *COMMAND], capture_output=True, timeout=TIMEOUT_SECONDS
    )
    assert (done.returncode, done.stdout, done.stderr) == (0, b"swum\tswim+V+PTCP\n", b"")
    # The status is 1 for bad data, here a missing file, and 2 for a bad command line.
    for arguments, status in (["--help"], 0), (["info", b"\xff.ntv"], 1), (["--nonsense"], 2):
        done = subprocess.run([*COMMAND, *arguments], capture_output=True)
        assert done.returncode == status
        assert b"Traceback" not in done.stderr


def test_no_input_ends_the_interpreter(guessing: Dictionary) -> None:
    aligner = Aligner()
    runner = Machine("<?, ?>{1=2}*").runner()
    texts = ["", "\0", "\ud800", "\t", "+", "\u0301" * 50, "(" * 20_000, "a" * 5000]
    values = [
        *texts,
        None,
        b"\xff",
        -1,
        2**64 - 1,
        2**70,
        1e308,
        [],
        [[]],
        [None],
        [2**63],
        object(),
    ]
    calls: list[Callable[[Any], object]] = [
        ntvit.read,
        Machine,
        Dictionary.from_bytes,
        Lemmatizer(guessing).lemmatize,
        runner.best,
        guessing.forms,
        guessing.paradigm,
        Machine("a").runner,
        aligner.align_set,
        lambda value: ntvit.build([(value, "a", value)]),
        lambda value: ntvit.align(value, value),
        lambda value: aligner.trellis(value, "a"),
        lambda value: aligner.align_set([value] * 3),
        lambda value: Aligner(forbid=value),
        lambda value: Aligner(insert=value).align("a", "bb"),
        lambda value: Aligner(max_nodes=value, max_length=value).nbest("a", "b", value),
        lambda value: Machine("0\t1\ta\tb\n1\n", tapes=value),
        lambda value: runner.nbest("a", count=value),
        lambda value: guessing.lookup_many([value], guess=1, ignore_marks=True),
    ]
    for call in calls:
        for value in values:
            # A Rust panic raises none of these, and so fails the test.
            with contextlib.suppress(ValueError, TypeError, OverflowError, OSError):
                call(value)
    assert guessing.lookup("walked")


def test_a_damaged_dictionary_is_an_error(words: Dictionary) -> None:
    whole = words.to_bytes()
    generator = random.Random(1)
    for place in range(len(whole)):
        flipped = bytearray(whole)
        flipped[place] ^= 1 << generator.randrange(8)
        for damaged in whole[:place], bytes(flipped):
            with pytest.raises(ntvit.DataError):
                list(Dictionary.from_bytes(damaged))

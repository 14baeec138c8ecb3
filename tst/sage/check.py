"""Calls the package from Sage: the examples of the README and the manual, options, and interrupts.

Sage's GAP must be the one for which the package is built.
"""

import doctest
import os
import re
import signal
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import Callable

import sage.all
from sage.all import GF, QQ, alarm, libgap
from sage.repl.preparse import preparse

ROOT = Path(__file__).resolve().parents[2]


def expect(condition: bool, what: str) -> None:
    print("ok" if condition else "not ok", what, flush=True)
    if not condition:
        sys.exit(1)


def load() -> None:
    libgap.SetPackagePath("cdga", str(ROOT))
    expect(libgap.LoadPackage("cdga", False) == libgap(True), "the package loads")


def check_readme() -> None:
    examples = re.findall(r"```gap\n(gap> .*?)```", (ROOT / "README.md").read_text(), re.DOTALL)
    with tempfile.NamedTemporaryFile("w", suffix=".tst") as file:
        file.write("".join(examples))
        file.flush()
        passed = libgap.Test(file.name, {"compareFunction": "uptowhitespace"})
    expect(len(examples) > 0 and passed == libgap(True), "the README's examples")


def check_manual() -> None:
    """The sessions in the chapter on Sage, as one doctest, read as Sage's prompt reads them."""
    chapter = (ROOT / "doc" / "sage.xml").read_text(encoding="utf-8")
    text = "\n".join(re.findall(r"<Log><!\[CDATA\[\n(.*?)\]\]></Log>", chapter, re.DOTALL))
    text = re.sub(r"^sage: ", ">>> ", text, flags=re.MULTILINE)
    text = re.sub(r"^\.{4}: ", "... ", text, flags=re.MULTILINE)
    test = doctest.DocTestParser().get_doctest(text, dict(vars(sage.all)), "sage.xml", None, 0)
    for example in test.examples:
        example.source = preparse(example.source) + "\n"
    failed, attempted = doctest.DocTestRunner().run(test)
    expect(failed == 0 and 0 < attempted == chapter.count("\nsage: "), "the manual's examples")


def check_options() -> None:
    A = libgap.CDGA([1, 2], [0, "2x1"])
    expect(libgap.Homology(A, 2, {"ring": GF(2)}) == 1, "a dict gives options")
    expect(libgap.Homology(libgap.CDGAOverRing(A, QQ), 1) == 0, "Sage's rings are rings")
    try:
        libgap.eval("Homology(CDGA([0], [0]), 0 : ring := Rationals)")
        expect(False, "an error is raised")
    except ValueError:
        expect(libgap.Homology(A, 1).sage() == [2], "an error leaves no options behind")


def threads() -> int:
    return len(os.listdir("/proc/self/task"))


def memory_in_use() -> int:
    return int(libgap.eval("CDGA_RESOURCES().memoryInUse"))


def ctrl_c() -> None:
    subprocess.Popen(["sh", "-c", f"sleep 0.5; kill -INT {os.getpid()}"])


def is_interrupted(send: Callable[[], None]) -> bool:
    """The call would take hours. It must stop, with its threads and its memory gone."""
    ring = libgap.eval('ReadAsFunction(Filename(DirectoriesPackageLibrary("cdga", "tst/cases"), '
                       '"families.g"))().twoStep(20, 8, Integers)')
    before = (threads(), memory_in_use())
    send()
    try:
        libgap.Homology(ring, 12)
    except KeyboardInterrupt:
        time.sleep(0.1)
        return (threads(), memory_in_use()) == before
    return False


def check_interrupts() -> None:
    for count in (1, 2):
        libgap.SetUserPreference("CDGA", "Threads", count)
        expect(all(is_interrupted(ctrl_c) for _ in range(5)), f"five times Ctrl-C, {count} threads")
        expect(is_interrupted(lambda: alarm(0.5)), f"a time limit, {count} threads")
    group = libgap.EilenbergMacLaneHomology([2], 2, 4)
    expect(group.sage() == [4], "the package is right afterwards")


def check_handler_that_returns() -> None:
    """Later versions of Sage have a handler that only takes note of the signal."""
    noted = []
    signal.signal(signal.SIGINT, lambda number, frame: noted.append(number))
    message = ""
    try:
        is_interrupted(ctrl_c)
    except ValueError as error:
        message = str(error)
    time.sleep(0.1)
    expect("user interrupt" in message and len(noted) == 1, "a handler that returns stops the call")


load()
check_readme()
check_manual()
check_options()
check_interrupts()
check_handler_that_returns()

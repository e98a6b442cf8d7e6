"""Makes a copy of a public test that means the same and looks different, so that no pass can know it."""

import random
import re
import string
from collections.abc import Iterator
from pathlib import Path

from .common import ROOT

WORD = r"[^\W\d]\w*"
STRING = r'"(?:\\.|[^"\\\n])*"'
TOKEN = re.compile(rf"(?P<comment>//[^\n]*)|{STRING}|'.'|\\.|\d\w*|(?P<word>{WORD})")
INPUT_MARK = "// the input"  # driver/course/hidden_input.h
HIDDEN_INPUT = re.compile(rf"(\d+)(?=[^\d\n]*{INPUT_MARK})")


def read(path: Path) -> str:
    """Some tests are not UTF-8, on purpose."""
    return path.read_bytes().decode(errors="surrogateescape")


def reserved_words(stage: int, language: str, modules: list[Path]) -> set[str]:
    """More than enough: all that the scanner, the passes' strings, the library and the modules spell."""
    texts = [read(path) for path in [*ROOT.glob(f"grammars/{language}.[ly]"), *modules,
                                     *ROOT.glob(f"stages/{stage}-*/library/**/*.*")]]
    for path in [*ROOT.glob("base/**/*.[ch]"), *ROOT.glob("grammars/**/*.[ch]"), *ROOT.glob(f"stages/{stage}-*/**/*.[ch]")]:
        texts += re.findall(r'"[^"\s]+"', read(path))
    return set(re.findall(WORD, " ".join(texts)))


def variants(text: str, reserved: set[str], chance: random.Random) -> Iterator[str]:
    """The boldest comes first. The caller sees whether it still compiles as the original does."""
    def letters(count: int) -> str:
        return "".join(chance.choices(string.ascii_lowercase, k=count))

    ending = letters(3)

    def renamed(token: re.Match[str]) -> str:
        return token[0] + ending if token["word"] and token[0] not in reserved else token[0]

    def uncommented(token: re.Match[str]) -> str:
        return "//" if token["comment"] and not token[0].startswith(INPUT_MARK) else token[0]

    text = HIDDEN_INPUT.sub(lambda number: str(int(number[0]) + chance.randint(1, 1 + int(number[0]) // 8)), text)
    heading = "".join(f"// {letters(chance.randint(4, 40))}\n" for _ in range(chance.randint(1, 4)))
    mark = "\ufeff" if text.startswith("\ufeff") else ""
    text = text.removeprefix(mark)
    bare = TOKEN.sub(uncommented, text)
    for body in (TOKEN.sub(renamed, bare), bare, text):
        yield mark + heading + body

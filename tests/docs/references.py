"""Checks that what the prose points at exists: links, anchors, files and make targets."""

import re
from fnmatch import fnmatchcase
from functools import cache
from typing import Iterator
from urllib.parse import unquote

from goals import check_goals_exist, goals_of
from pages import ROOT, Drift, Page, read_page

SOURCE_FOLDERS = ".ci assignments base docs driver examples grammars make semantics stages target tests".split()
# Not a field, such as `r.y`, nor the instructions `sext.h` and `zext.h`.
SOURCE_FILE = re.compile(r"(?![sz]ext\.h)[\w*/-]{2,}\.(c|h|l|y|py|sh|mk|md)")
# Words that stand for any name, as in `tests/stageN/`.
PLACEHOLDER = re.compile(r"N-(name|language)|LANGUAGE|NAME|PART|(?<=stage)N")


@cache
def repository_paths() -> list[str]:
    inside = (path for folder in SOURCE_FOLDERS for path in (ROOT / folder).rglob("*"))
    return [f"/{path.relative_to(ROOT)}" for path in (*ROOT.iterdir(), *inside)]


def check_link(page: Page, link: str) -> None:
    if re.match(r"[a-z]+:", link):
        return
    name, _, anchor = unquote(link).partition("#")
    target = page.path.parent / name if name else page.path
    if not target.exists():
        raise Drift(f"the link {link} leads to no file")
    if anchor and (target.suffix != ".md" or anchor not in read_page(target).anchors()):
        raise Drift(f"the link {link} leads to no heading")


def check_path(page: Page, word: str) -> None:
    """A source file may be named by the end of its path; anything else, from the top folder."""
    # A student's repository has its assignment's folder as assignment/.
    word = re.sub(r"^assignment/", "assignments/*/", word.removeprefix("./"))
    folder, slash, _ = word.partition("/")
    if slash and folder in SOURCE_FOLDERS:
        start = "/"
    elif SOURCE_FILE.fullmatch(word):
        start = "*/"
    else:
        return
    pattern = start + PLACEHOLDER.sub("*", word).rstrip("/")
    if not any(fnmatchcase(path, pattern) for path in repository_paths()):
        raise Drift(f"the repository has no {word}")


def check_code(page: Page, code: str) -> None:
    check_goals_exist(goals_of(code.replace("stageN", "stage1")) or [])
    for word in code.split():
        check_path(page, word)


def broken_references(page: Page) -> Iterator[tuple[int, Drift]]:
    for number, line in page.prose:
        for found in re.finditer(r"(?P<ticks>`+)(?P<code>.+?)(?P=ticks)|\]\((?P<link>[^) ]+)[^)]*\)", line):
            try:
                if found["link"]:
                    check_link(page, found["link"])
                else:
                    check_code(page, found["code"])
            except Drift as drift:
                yield number, drift

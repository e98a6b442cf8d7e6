"""Turns a solution's file into a student's, by taking out the marked regions.

In C, a region is the body of a function whose first line is `// exercise`. In a grammar it runs
from `/* exercise */` to `/* end */`, and `/* exercise: RULE */` leaves that rule in its place.
"""

import re
from functools import cache

from .common import REJECTED, ROOT, Problem

FUNCTION_BODY = re.compile(r"^    // exercise\n.*?^\}", re.M | re.S)
GRAMMAR_REGION = re.compile(r"^( *)/\* exercise(?:: ([^\n]*))? \*/\n.*?/\* end \*/\n", re.M | re.S)
RULE_NAME = re.compile(r"^(\w+)\s*:", re.M)

C_PREAMBLE = """\
// Until the TODOs are done, some things here are unused. Delete these lines then.
#include "base/exercise.h"
#pragma GCC diagnostic ignored "-Wunused-function"
#pragma GCC diagnostic ignored "-Wunused-parameter"
#pragma GCC diagnostic ignored "-Wunused-variable"
#pragma GCC diagnostic ignored "-Wunused-const-variable"
#ifdef __clang__
#pragma clang diagnostic ignored "-Wunneeded-internal-declaration"
#endif
"""

GRAMMAR_PREAMBLE = """\
/* TODO: delete the next two lines when you begin. */
%code { #include "base/exercise.h" }
%initial-action { NOT_STARTED(); }

%%
"""


def starter_of_c(text: str) -> str:
    text = FUNCTION_BODY.sub("    // TODO: write this function.\n    NOT_STARTED();\n}", text)
    last_include = list(re.finditer(r"^#include .*\n", text, re.M))[-1].end()
    return f"{text[:last_include]}\n{C_PREAMBLE}{text[last_include:]}"


def starter_of_grammar(text: str) -> str:
    def todo(region: re.Match[str]) -> str:
        rule = f"{region[2]}\n" if region[2] else ""
        names = ", ".join(RULE_NAME.findall(region[0]))
        advice = f"write rules such as {names}" if names else "add what the handout describes here"
        return f"{region[1]}/* TODO: {advice}. */\n{rule}"

    def without_removed(declaration: re.Match[str]) -> str:
        names = [name for name in declaration[2].split() if name not in removed]
        return f"{declaration[1]} {' '.join(names)}\n" if names else ""

    starter = GRAMMAR_REGION.sub(todo, text)
    removed = set(RULE_NAME.findall(text)) - set(RULE_NAME.findall(starter))
    starter = re.sub(r"^(%type <[^>]*>)(.*)\n", without_removed, starter, flags=re.M)
    return starter.replace("%%\n", GRAMMAR_PREAMBLE, 1)


@cache
def starter(file: str) -> str:
    """The starter code for one of the repository's files."""
    text = (ROOT / file).read_text("utf-8")
    is_grammar = file.endswith(".y")
    if not (GRAMMAR_REGION if is_grammar else FUNCTION_BODY).search(text):
        raise Problem(f"{file} is in the rubric, but has no exercise marked in it", REJECTED)
    return starter_of_grammar(text) if is_grammar else starter_of_c(text)


def without_marks(text: str) -> str:
    """A solved file, as the students of a later stage see it."""
    return re.sub(r"^ *(// exercise|/\* exercise(: [^\n]*)? \*/|/\* end \*/)\n", "", text, flags=re.M)

"""Shows that each check of the manual can fail: a true page passes, and one slip in it is caught."""

import tempfile
import unittest
from pathlib import Path

from check_docs import drifts
from pages import ROOT, read_page

TRUE_PAGE = """\
# A `true` page

See [the top](#a-true-page), [this file](page.md), `base/tree/ast.h`, `lower.c` and `make lint`.

Save this as `sum.bella`. It prints `3` and `4`.

```bella
print 1 + 2;
print 4;
```

```text emit=parse
(print (+ 1 2))
...
4
```

```sh
make stage1 test
build/ladder check sum.bella | cat
```

```console
$ cat half.v
10 / 2
$ ladder run half.v
5
$ ladder repl v
...
v> 6 * 7
42 : Int
```

```c from=examples/native/bits.c
const Foreign ladder_natives[]
```

```sh not-run: it is slow
make bench
```
"""

# What is replaced, by what, and a part of the complaint.
SLIPS = (
    ("#a-true-page", "#a-page", "no heading"),
    ("(page.md)", "(gone.md)", "no file"),
    ("base/tree/ast.h", "base/lower.c", "has no base/lower.c"),
    ("`lower.c`", "`ower.c`", "has no ower.c"),
    ("make lint", "make lints", "no target lints"),
    ("`3` and `4`", "`3` and `5`", "prints ['3', '4']"),
    ("and `4`.", "and `4`, with status 1.", "with status 0"),
    ("It prints `3` and `4`.", "", "must say what it prints"),
    ("(+ 1 2)", "(+ 2 1)", "this is not in"),
    ("...\n", "", "this is not in"),
    ("stage1 test", "stage9 test", "no target stage9"),
    ("stage1 test", "mutants", "no step of .ci/run"),
    ("check sum.bella", "check gone.bella", "status 66"),
    ("| cat", "| true", "`true` is not among the programs"),
    ("\n5\n", "\n6\n", "prints something else"),
    ("\n5\n", "\n", "prints something else"),
    ("42 : Int", "42 : Bool", "prints something else"),
    ("ladder_natives", "natives", "this is not in"),
    ("make bench", "make benches", "no target benches"),
    ("not-run: it is slow", "not-run:", "cannot check"),
    ("```console", "```", "cannot check"),
    ("make bench\n```", "make bench", "unclosed"),
    ("Save this", "    ladder run\n\nSave this", "indented"),
)


def complaints(text: str, name: str = "page.md") -> str:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, name)
        path.write_text(text, "utf-8")
        return "\n".join(str(drift) for _, drift in drifts(read_page(path), Path(folder)))


class CheckDocsTest(unittest.TestCase):
    def test_a_true_page_passes(self) -> None:
        self.assertEqual(complaints(TRUE_PAGE), "")

    def test_each_slip_is_caught(self) -> None:
        for old, new, complaint in SLIPS:
            with self.subTest(old=old, new=new):
                self.assertIn(complaint, complaints(TRUE_PAGE.replace(old, new)))

    def test_options_are_compared_with_the_help(self) -> None:
        rows = [line for _, line in read_page(ROOT / "docs/commands.md").prose if line.startswith("|")]
        found = complaints("\n".join(rows).replace("`--bless`", "`--curse`"), "commands.md")
        self.assertIn("lack `ladder test --bless`", found)
        self.assertIn("does not offer `ladder test --curse`", found)

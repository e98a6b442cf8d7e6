"""Shows that includes.py fails on each kind of breach, and on nothing that the rules allow."""

import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

HEADERS = ("base/tree/ast.h", "grammars/common/syntax.h", "semantics/core/core.h", "target/abi.h", "target/machine.h",
           "driver/files.h", "stages/1-bella/fold.h", "stages/2-v/unify.h", "stages/3-minnie/thunks.h")

ALLOWED = (
    ("base/a.c", '#include "base/tree/ast.h"'),
    ("base/a.c", "#include <sys/mman.h>"),
    ("grammars/v.l", '#include "grammars/v.parser.h"'),
    ("target/machine/a.c", '#include "base/tree/ast.h"'),
    ("stages/2-v/a.c", '#include "stages/1-bella/fold.h"'),
    ("stages/2-v/a.c", '#include "target/abi.h"'),
    ("stages/2-v/a.c", "void v_infer(void); // as for Bella"),
    ("stages/1-bella/a.c", "VECTOR(Variable *) v; // for RISC-V"),
    ("driver/a.c", '#include "stages/3-minnie/thunks.h"'),
)

BREACHES = (
    ("base/a.h", '#include "target/abi.h"', "may not include target/abi.h"),
    ("base/a.c", "#  include <driver/files.h>", "may not include driver/files.h"),
    ("base/a.c", '#include "../semantics/core/core.h"', "may not include semantics/core/core.h"),
    ("base/a.c", '#include "base/../semantics/core/core.h"', "may not include semantics/core/core.h"),
    ("grammars/v.y", '#include "semantics/core/core.h"', "may not include semantics/core/core.h"),
    ("semantics/a.c", '#include "stages/2-v/unify.h"', "may not include stages/2-v/unify.h"),
    ("target/machine/a.c", '#include "grammars/common/syntax.h"', "may not include grammars/common/syntax.h"),
    ("stages/1-bella/a.c", '#include "stages/2-v/unify.h"', "may not include stages/2-v/unify.h"),
    ("stages/2-v/a.c", '#include "target/machine.h"', "may not include target/machine.h"),
    ("stages/2-v/a.c", "if (is_minnie)", "later language `minnie`"),
    ("stages/2-v/a.h", "// Minnie needs this.", "later language `minnie`"),
    ("stages/1-bella/a.c", "v_infer(program);", "later language `v`"),
    ("stages/1-bella/a.c", "return &V_PIPELINE;", "later language `v`"),
    ("stages/1-bella/a.c", "VResolver resolver;", "later language `v`"),
)


def check(file: str, line: str) -> subprocess.CompletedProcess[str]:
    """Runs the check on a small tree in which `line` is the second line of `file`."""
    with tempfile.TemporaryDirectory() as root:
        for name in (*HEADERS, file):
            path = Path(root, name)
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_text(f"\n{line}\n" if name == file else "")
        script = Path(__file__).with_name("includes.py")
        return subprocess.run([sys.executable, script, root], capture_output=True, text=True, check=False)


class IncludeRules(unittest.TestCase):
    def test_what_the_rules_allow_passes(self) -> None:
        for file, line in ALLOWED:
            with self.subTest(file=file, line=line):
                result = check(file, line)
                self.assertEqual((result.returncode, result.stderr), (0, ""))

    def test_each_breach_fails_at_its_line(self) -> None:
        for file, line, complaint in BREACHES:
            with self.subTest(file=file, line=line):
                result = check(file, line)
                self.assertEqual(result.returncode, 1)
                self.assertIn(f"{file}:2: error: ", result.stderr)
                self.assertIn(complaint, result.stderr)


if __name__ == "__main__":
    unittest.main()

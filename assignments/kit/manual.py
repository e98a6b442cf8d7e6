"""Cuts the manual down to what a handout holds, by leaving out whatever speaks of anything else."""

import posixpath
import re
from dataclasses import dataclass
from fnmatch import fnmatchcase

from .common import ROOT

INSTRUCTORS_PAGES = ("docs/performance.md", "docs/lectures.md")
LANGUAGE_NAMES = ("Bella", "V", "Minnie", "Bendu", "BitC")
PATH = re.compile(r"(?:\.ci|assignments|base|docs|driver|examples|forwarders|grammars|make|semantics|stages|target|tests)/\S*"
                  r"|(?![sz]ext\.h)[\w*/-]{2,}\.(?:c|h|l|y|py|sh|mk|md)")
CHUNK = re.compile(r"^```.*?^```\n|(?:^[^\n]+\n)+", re.M | re.S)
SENTENCE_END = re.compile(r"(?:(?<=[.?!])|(?<=\.\*\*))\s+(?=[A-Z`\[])")


def anchor_of(heading: str) -> str:
    return re.sub(r"[^\w -]", "", heading.lstrip("# ").strip().lower()).replace(" ", "-")


@dataclass
class Handout:
    stage: int
    files: dict[str, bytes]

    def __post_init__(self) -> None:
        later = [folder.name.partition("-")[2] for folder in sorted(ROOT.glob("stages/*"))[self.stage:]]
        words = [*(rf"(?<!-)\b{name}\b" for name in LANGUAGE_NAMES[self.stage:]), rf"\b[Ss]tage ?[{self.stage + 1}-9]",
                 *(rf"\.{name}\b|```{name}\b|(?:fuzz|repl|passes) {name}\b" for name in later)]
        self.later = re.compile("|".join(words))
        makefiles = "".join(text.decode() for name, text in self.files.items() if name.endswith(("Makefile", ".mk")))
        self.goals = {*re.findall(r"^([a-z-]+):", makefiles, re.M), *(f"stage{n}" for n in [*range(1, self.stage + 1), "N"])}
        self.paths = {f"/{name[:slash.start()]}" for name in self.files for slash in re.finditer("/|$", name)}

    def lacks_path(self, word: str) -> bool:
        pattern = re.sub(r"N-(name|language)|LANGUAGE|NAME|(?<=stage)N", "*", word).rstrip("/")
        return bool(PATH.fullmatch(word)) and not any(fnmatchcase(path, f"*/{pattern}") for path in self.paths)

    def lacks_link(self, page: str, link: str) -> bool:
        name, _, anchor = link.partition("#")
        target = posixpath.normpath(posixpath.join(posixpath.dirname(page), name)) if name else page
        if ":" in link or f"/{target}" in self.paths and not anchor:
            return False
        headings = re.findall(r"^#+ .*", self.files.get(target, b"").decode(errors="replace"), re.M)
        return anchor not in map(anchor_of, headings)

    def lacks(self, page: str, text: str) -> bool:
        """Whether the text names a later language, or a file, a heading or a target that is not here."""
        code = text.splitlines()[1:] if text.startswith("```") else re.findall(r"`([^`]+)`", text)
        goals = [word for line in code if re.match(r"(make|\./setup\.sh) ", line)
                 for word in re.sub(r"#.*|\S+='[^']*'|\S+=\S*", "", line).split()[1:] if word.islower() and word[0].isalpha()]
        return (bool(self.later.search(text)) or any(goal not in self.goals for goal in goals)
                or any(self.lacks_path(word) for line in code for word in line.split())
                or any(self.lacks_link(page, link) for link in re.findall(r"\]\(([^) ]+)", text)))

    def cut_chunk(self, page: str, chunk: str) -> str:
        """A table loses rows, a list items, and a paragraph sentences. Without its first, a paragraph goes."""
        if chunk.startswith("|"):
            header, rule, *rows = chunk.splitlines(keepends=True)
            rows = [row for row in rows if not self.lacks(page, row)]
            return "".join([header, rule, *rows]) if rows and not self.lacks(page, header) else ""
        if not self.lacks(page, chunk):
            return chunk
        if re.match(r"(-|\d+\.) ", chunk):
            return "".join(item for item in re.split(r"^(?=- |\d+\. )", chunk, flags=re.M) if not self.lacks(page, item))
        sentences = SENTENCE_END.split(chunk.strip())
        if chunk.startswith("```") or self.lacks(page, sentences[0]):
            return ""
        return "\n".join(sentence for sentence in sentences if not self.lacks(page, sentence)) + "\n"

    def cut_section(self, page: str, heading: str, chunks: list[str]) -> list[str]:
        """An example goes with the paragraph before it, and a section with its opening."""
        kept = [self.cut_chunk(page, chunk) for chunk in chunks]
        for index in range(1, len(chunks)):
            if chunks[index].startswith("```") and not (kept[index - 1] and kept[index]):
                kept[index] = ""
                if not chunks[index - 1].startswith(("```", "|")):
                    kept[index - 1] = ""
        is_gone = heading.startswith("##") and (self.lacks(page, heading) or (chunks and not kept[0]))
        return [] if is_gone else [heading, *filter(None, kept)]

    def cut_page(self, page: str) -> bytes:
        sections: list[list[str]] = []
        for chunk in CHUNK.findall(self.files[page].decode()):
            if chunk.startswith("#"):
                sections.append([])
            sections[-1].append(chunk)
        return "\n".join(chunk for heading, *chunks in sections for chunk in self.cut_section(page, heading, chunks)).encode()


def cut_manual(stage: int, files: dict[str, bytes]) -> None:
    """Losing a heading kills the links to it, so this goes on until nothing changes."""
    for page in INSTRUCTORS_PAGES:
        del files[page]
    handout = Handout(stage, files)
    pages = [name for name in files if name.startswith("docs/") and name.endswith(".md")]
    while changed := {page: text for page in pages if (text := handout.cut_page(page)) != files[page]}:
        files.update(changed)

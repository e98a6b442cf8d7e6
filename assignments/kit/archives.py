"""Reads the files in a folder or an archive, and in the archives inside it. Nothing is unpacked."""

import errno
import lzma
import os
import re
import tarfile
import tempfile
import zipfile
import zlib
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path, PurePosixPath
from typing import IO, Callable, Optional

MOST_BYTES, MOST_FILES, MOST_NESTING = 1 << 30, 100_000, 4
# A second copy of work.tar.gz may be called work.tar-1.gz, or work.tar (1).gz.
ARCHIVE_ENDING = re.compile(r"(\.tar[^./]*)?\.(zip|tar|tgz|gz|bz2|xz|rar|7z)$", re.I)
JUNK = re.compile(r"(^|/)(__MACOSX/|\.git/|\._|\.DS_Store$|Thumbs\.db$|desktop\.ini$)")
UNREADABLE = (OSError, EOFError, ValueError, RuntimeError, zlib.error, lzma.LZMAError,
              tarfile.TarError, zipfile.BadZipFile)
OUR_FAULTS = (errno.ENOSPC, errno.EDQUOT, errno.EMFILE, errno.ENOMEM)
ZIP_NAME_IS_UTF8 = 1 << 11


@dataclass(frozen=True)
class Entry:
    """A plain file. A link is never one, since it could point at the solution."""

    name: str
    open: Callable[[], Optional[IO[bytes]]]

    def read(self, most: int) -> bytes:
        stream = self.open()
        if not stream:
            return b""
        with stream:
            return stream.read(most)


def is_archive(name: str) -> bool:
    return bool(ARCHIVE_ENDING.search(name))


def file_entry(path: Path, name: str) -> Entry:
    return Entry(name, lambda: open(path, "rb"))


def folder_entries(top: Path) -> list[Entry]:
    def refuse(error: OSError) -> None:
        raise error

    entries = []
    for folder, folders, names in os.walk(top, onerror=refuse):
        folders[:] = sorted(name for name in folders if name != ".git")
        for path in (Path(folder, name) for name in sorted(names)):
            if path.is_file() and not path.is_symlink():
                entries.append(file_entry(path, path.relative_to(top).as_posix()))
    return [entry for entry in entries if not JUNK.search(entry.name)]


def zip_name(info: zipfile.ZipInfo) -> str:
    """Some programs write UTF-8 without saying so, and some part folders with backslashes."""
    name = info.filename.replace("\\", "/")
    try:
        return name if info.flag_bits & ZIP_NAME_IS_UTF8 else name.encode("cp437").decode()
    except UnicodeError:
        return name


def tar_entries(tar: tarfile.TarFile) -> Iterator[Entry]:
    for count, item in enumerate(tar):
        if item.offset_data + item.size > MOST_BYTES or count > MOST_FILES:
            raise ValueError(f"it unpacks to more than 1 GB or {MOST_FILES} files")
        if item.isfile():
            yield Entry(PurePosixPath(item.name).as_posix(), partial(tar.extractfile, item))


@contextmanager
def archive_entries(stream: IO[bytes]) -> Iterator[list[Entry]]:
    """The contents decide what kind it is, since archives are often misnamed."""
    is_zip = stream.read(2) == b"PK"
    stream.seek(0)
    if is_zip:
        with zipfile.ZipFile(stream) as archive:
            yield [Entry(zip_name(info), partial(archive.open, info)) for info in archive.infolist()
                   if not zip_name(info).endswith("/") and not JUNK.search(zip_name(info))]
        return
    try:
        tar = tarfile.open(fileobj=stream)
    except tarfile.ReadError:
        raise ValueError("it is not a zip or a tar file") from None
    with tar:
        yield [entry for entry in tar_entries(tar) if not JUNK.search(entry.name)]


@dataclass
class Unpacking:
    """One student's files. The limits are for all their archives together."""

    faults: list[str] = field(default_factory=list)
    bytes_left: int = MOST_BYTES
    files_left: int = MOST_FILES

    def copy(self, entry: Entry, copy: IO[bytes]) -> None:
        stream = entry.open()
        assert stream
        with stream:
            while piece := stream.read(1 << 20):
                self.bytes_left -= len(piece)
                if self.bytes_left < 0:
                    raise ValueError("the archives unpack to more than 1 GB")
                copy.write(piece)
        copy.seek(0)

    def visit(self, entries: Iterable[Entry], take: Callable[[Entry], None], depth: int = 0) -> None:
        """A file in an archive is named as if the archive were a folder."""
        for entry in entries:
            self.files_left -= 1
            if self.files_left == -1:
                self.faults.append(f"cannot read the submission: it holds more than {MOST_FILES} files")
            if self.files_left < 0 or self.bytes_left < 0:
                return
            try:
                if not is_archive(entry.name):
                    take(entry)
                    continue
                if depth == MOST_NESTING:
                    raise ValueError(f"it is inside {MOST_NESTING} other archives")
                with tempfile.TemporaryFile() as copy:
                    self.copy(entry, copy)
                    with archive_entries(copy) as inner:
                        self.visit((replace(each, name=f"{entry.name}/{each.name}") for each in inner), take, depth + 1)
            except UNREADABLE as error:
                if isinstance(error, OSError) and error.errno in OUR_FAULTS:
                    raise
                self.faults.append(f"cannot read the submission's {entry.name}: {error}")

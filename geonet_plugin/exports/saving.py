"""The one way in which results reach the disk: an old file is replaced only when all the new ones are whole."""

from __future__ import annotations

import os
import shutil
import sqlite3
import sys
import tempfile
import unicodedata
import uuid
from collections.abc import Iterator
from contextlib import ExitStack, closing, contextmanager, suppress
from pathlib import Path

from ..network.messages import InputError, tr

# What describes an old file, and would be taken to describe the new one. By suffix, in place of it or after it.
_LEFTOVERS = {
    ".shp": (".prj", ".qpj", ".cpg", ".qix", ".sbn", ".sbx", ".idm", ".ind"),
    ".tif": (".tif.aux.xml", ".tif.ovr"),
    ".tiff": (".tiff.aux.xml", ".tiff.ovr"),
}
_JOURNALS = ("-wal", "-shm", "-journal")  # of SQLite
_BUSY = (5, 6)  # SQLite's codes for a locked database
LOCK_WAIT = 5.0  # seconds


def same_file(first: Path, second: Path) -> bool:
    """Through links, and in any case of letters on the systems that ignore it."""
    if first.exists() and second.exists():
        return first.samefile(second)
    names = [unicodedata.normalize("NFC", str(path.resolve())) for path in (first, second)]
    return len({name.casefold() if sys.platform in ("win32", "darwin") else name for name in names}) == 1


def is_database(path: Path) -> bool:
    """Whether it is a sound SQLite file, such as a GeoPackage.

    SQLite is asked, since to open and close the file by other means would drop this process's locks on it.
    """
    if not path.is_file() or not path.stat().st_size:
        return False
    try:
        with closing(sqlite3.connect(path, timeout=0)) as database:
            database.execute("select count(*) from sqlite_master")
    except sqlite3.DatabaseError as error:
        return isinstance(error, sqlite3.OperationalError)  # locked, but not damaged
    return True


def unwritable(file: object, reason: object) -> InputError:
    text = tr(
        "{file} cannot be written: {reason}. Check that the drive has room, and that no other program has the file "
        "open.",
        file=file,
        reason=str(reason).rstrip(". "),
    )
    return InputError(text)


@contextmanager
def _writing(path: Path) -> Iterator[None]:
    try:
        yield
    except (OSError, sqlite3.Error) as error:
        raise unwritable(path, getattr(error, "strerror", None) or error) from None


class Saving:
    """Write to `draft`s, then `replace`. Leaving the block with an error puts back whatever was there before."""

    def __init__(self) -> None:
        self._folders: list[Path] = []
        self._drafts: dict[Path, Path] = {}  # by the file that each will replace
        self._undoing = ExitStack()

    def __enter__(self) -> Saving:
        return self

    def __exit__(self, failure: object, *_: object) -> None:
        if failure:
            self._undoing.close()  # if this fails too, the folders stay, with the old files in them
        for folder in self._folders:
            shutil.rmtree(folder, ignore_errors=True)

    def scratch(self, path: Path) -> Path:
        """A file of the same name in a new folder, if possible on the same drive. It replaces nothing."""
        # Not mkdtemp: on Windows its files would stay closed to the user's colleagues.
        name = f".geonet-{uuid.uuid4().hex[:8]}"
        folder = (Path(tempfile.gettempdir()) if _is_device(path) else path.parent) / name
        with _writing(path):
            try:
                folder.mkdir()
            except PermissionError:
                folder = Path(tempfile.gettempdir()) / name
                folder.mkdir()
            self._folders.append(folder)
            (folder / "new").mkdir()
        return folder / "new" / path.name

    def draft(self, path: Path, amend: bool = False) -> Path:
        """Where to write `path`. Files that appear beside the draft go along. To `amend`, it starts as a copy."""
        path = path if _is_device(path) else path.resolve()
        if path not in self._drafts:
            if path.exists() and not os.access(path, os.W_OK):
                raise unwritable(path, tr("it is read-only"))
            self._drafts[path] = self.scratch(path)
            if amend and path.exists():
                with _writing(path):
                    (shutil.copytree if path.is_dir() else shutil.copyfile)(path, self._drafts[path])
        return self._drafts[path]

    def text(self, path: Path, text: str) -> None:
        """In UTF-8, and with the same line ends on every system."""
        draft = self.draft(path)
        with _writing(path):
            draft.write_bytes(text.encode("utf-8", "replace"))

    def files(self) -> list[tuple[Path, Path]]:
        """Each file that has been drafted, and the one that it will replace."""
        return [
            (new, path.with_name(new.name))
            for path, draft in self._drafts.items()
            for new in sorted(draft.parent.iterdir())
            if not new.name.endswith(_JOURNALS)
        ]

    def replace(self) -> None:
        files = self.files()
        for new, path in files:
            with _writing(path):
                _check_whole(new)
        for path, draft in self._drafts.items():
            for old in (path.with_name(path.stem + end) for end in _LEFTOVERS.get(path.suffix.lower(), ())):
                if old.exists() and not draft.with_name(old.name).exists():
                    with _writing(old):
                        self._move(old, draft.parents[1] / old.name)
        for new, path in files:
            with _writing(path):
                self._put(new, path, new.parents[1] / f"old-{path.name}")

    def _put(self, new: Path, path: Path, aside: Path) -> None:
        if _is_device(path):
            path.write_bytes(new.read_bytes())
        elif is_database(path) and is_database(new):
            # Whoever has it open must see it change through SQLite, or their journal would spoil the new file.
            _copy(path, aside)
            _copy(new, path)
            self._undoing.callback(_restore, aside, path)
        elif not self._swapped(new, path, aside):
            # Windows moves no file that is open, as a layer's is. It may still let us write into it.
            path.open("r+b").close()
            _copy(path, aside)
            self._undoing.callback(_restore, aside, path)
            _copy(new, path)

    def _swapped(self, new: Path, path: Path, aside: Path) -> bool:
        """False if the old file cannot be moved."""
        if path.exists():
            with suppress(OSError):  # not every drive has permissions
                shutil.copymode(path, new)
            try:
                self._move(path, aside)
            except OSError:
                return False
        for journal in (path.with_name(path.name + end) for end in _JOURNALS):
            if journal.exists():
                self._move(journal, aside.with_name(journal.name))
        self._move(new, path)
        return True

    def _move(self, source: Path, target: Path) -> None:
        source.replace(target)
        self._undoing.callback(target.replace, source)


def _is_device(path: Path) -> bool:
    """Such as /dev/stdout or a pipe."""
    return path.exists() and not path.is_file() and not path.is_dir()


def _check_whole(path: Path) -> None:
    """Some of GDAL's drivers say nothing of a full drive. If one was stopped, the file cannot take one more byte."""
    if path.is_file():
        with path.open("ab", buffering=0) as file:
            size = file.tell()
            file.write(b"\0")
            os.fsync(file.fileno())
            file.truncate(size)


def _copy(source: Path, target: Path) -> None:
    """Into the file that is there. A database is copied in one transaction."""
    if not (is_database(source) and (is_database(target) or not target.exists())):
        shutil.copyfile(source, target)
        return

    def give_up_if_locked(status: int, *_: int) -> None:
        if status in _BUSY:
            raise sqlite3.OperationalError(tr("the database is locked"))

    with ExitStack() as stack:
        one, other = (
            stack.enter_context(closing(sqlite3.connect(path, timeout=LOCK_WAIT))) for path in (source, target)
        )
        one.backup(other, progress=give_up_if_locked)


def _restore(aside: Path, path: Path) -> None:
    try:
        _copy(aside, path)
    except (OSError, sqlite3.Error):
        text = tr("{file} could not be put back. Its earlier content is in {copy}.", file=path, copy=aside)
        raise InputError(text) from None

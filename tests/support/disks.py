"""A drive that is full, and files that behave as they do on Windows."""

import sqlite3
from contextlib import closing, contextmanager
from pathlib import Path

import pytest


@contextmanager
def room_for(size):
    """No file can grow beyond this many bytes."""
    resource = pytest.importorskip("resource")
    usual = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (size, usual[1]))
    try:
        yield
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, usual)


def hold_open(monkeypatch, *paths, writable):
    """Windows moves no open file. QGIS lets others write into its files, and Excel does not."""
    replace, open_ = Path.replace, Path.open

    def refuse_if(condition):
        if condition:
            raise PermissionError(13, "The process cannot access the file because it is being used by another process")

    def replacing(source, target):
        refuse_if({source, Path(target)} & set(paths))
        return replace(source, target)

    def opening(path, mode="r", *others, **options):
        refuse_if(path in paths and not writable and set(mode) & set("wa+"))
        return open_(path, mode, *others, **options)

    monkeypatch.setattr(Path, "replace", replacing)
    monkeypatch.setattr(Path, "open", opening)


def sql(path, query):
    with closing(sqlite3.connect(path)) as database, database:
        return database.execute(query).fetchall()


def contents(folder):
    """Of each file: its bytes, or a database's own tables with their rows."""

    def content(path):
        if path.suffix not in (".gpkg", ".sqlite"):
            return path.is_dir() or path.read_bytes()
        listed = "table_name from gpkg_contents" if path.suffix == ".gpkg" else "f_table_name from geometry_columns"
        assert sql(path, "pragma integrity_check") == [("ok",)]
        return {name: sql(path, f'select * from "{name}"') for (name,) in sql(path, f"select {listed}")}

    return {
        path.name: content(path) for path in folder.iterdir() if not path.name.endswith(("-wal", "-shm", "-journal"))
    }

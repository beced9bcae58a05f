"""The writer that the command and Processing share: all the new files, or all the old ones."""

import os
import sqlite3
import sys
from contextlib import closing

import pytest
from disks import contents, hold_open, room_for, sql

from geonet.geonet_plugin.exports import saving as module
from geonet.geonet_plugin.exports.saving import Saving, same_file
from geonet.geonet_plugin.network.messages import InputError
from geonet.geonet_plugin.reports.run import command_line


@pytest.fixture
def old(tmp_path):
    for name in ("a.csv", "b.html"):
        (tmp_path / name).write_bytes(b"old")
    return contents(tmp_path)


def save(folder, text="new\nЖ″\n", then=lambda: None):
    with Saving() as saving:
        for name in ("a.csv", "fresh.txt", "b.html"):
            saving.text(folder / name, text)
        saving.replace()
        then()


NEW = dict.fromkeys(("a.csv", "fresh.txt", "b.html"), "new\nЖ″\n".encode())


def test_files_are_replaced_in_utf8_and_keep_their_permissions(tmp_path, old):
    (tmp_path / "a.csv").chmod(0o640)
    save(tmp_path)
    assert contents(tmp_path) == NEW
    assert (tmp_path / "a.csv").stat().st_mode & 0o777 == 0o640


def test_a_full_drive_leaves_the_old_files(tmp_path, old):
    with room_for(100), pytest.raises(InputError, match=r"a\.csv cannot be written.*room"):
        save(tmp_path, "x" * 200)
    assert contents(tmp_path) == old


def test_a_file_that_was_cut_short_in_silence_replaces_nothing(tmp_path, old):
    with room_for(100), Saving() as saving:
        with saving.draft(tmp_path / "a.csv").open("wb", buffering=0) as file:
            assert file.write(b"x" * 200) == 100
        with pytest.raises(InputError, match=r"a\.csv cannot be written"):
            saving.replace()
    assert contents(tmp_path) == old


@pytest.mark.parametrize("is_open", [False, True])
def test_a_failure_after_the_files_were_replaced_puts_the_old_ones_back(tmp_path, old, monkeypatch, is_open):
    hold_open(monkeypatch, *[tmp_path / "a.csv"][:is_open], writable=True)
    with pytest.raises(ZeroDivisionError):
        save(tmp_path, then=lambda: 1 / 0)
    assert contents(tmp_path) == old


def test_on_windows_a_file_that_qgis_has_open_is_written_in_place(tmp_path, old, monkeypatch):
    hold_open(monkeypatch, tmp_path / "b.html", writable=True)
    save(tmp_path)
    assert contents(tmp_path) == NEW


def test_on_windows_a_file_that_excel_has_open_stops_all_of_them(tmp_path, old, monkeypatch):
    hold_open(monkeypatch, tmp_path / "b.html", writable=False)
    with pytest.raises(InputError, match=r"b\.html cannot be written.*no other program has the file open"):
        save(tmp_path)
    assert contents(tmp_path) == old


def test_a_read_only_file_is_refused(tmp_path, old, monkeypatch):
    monkeypatch.setattr(os, "access", lambda path, _: path.name != "b.html")  # root may write anywhere
    with pytest.raises(InputError, match=r"b\.html cannot be written: it is read-only"):
        save(tmp_path)
    assert contents(tmp_path) == old


def test_a_link_stays_a_link_and_a_pipe_a_pipe(tmp_path, old):
    (tmp_path / "link.csv").symlink_to(tmp_path / "a.csv")
    os.mkfifo(tmp_path / "pipe")
    reader = os.open(tmp_path / "pipe", os.O_RDONLY | os.O_NONBLOCK)
    with Saving() as saving:
        for name in ("link.csv", "pipe"):
            saving.text(tmp_path / name, name)
        saving.replace()
    assert ((tmp_path / "a.csv").read_bytes(), os.read(reader, 9)) == (b"link.csv", b"pipe")
    assert (tmp_path / "link.csv").is_symlink()
    os.close(reader)


def test_what_described_the_old_shapefile_goes_with_it(tmp_path):
    for name in ("a.shp", "a.dbf", "a.prj", "a.qix", "a.txt"):
        (tmp_path / name).write_bytes(b"old")
    with Saving() as saving:
        for suffix in (".shp", ".dbf"):
            saving.draft(tmp_path / "a.shp").with_suffix(suffix).write_bytes(b"new")
        saving.replace()
    assert contents(tmp_path) == {"a.shp": b"new", "a.dbf": b"new", "a.txt": b"old"}


@pytest.mark.parametrize("locked", [False, True])
def test_a_database_that_is_open_changes_under_its_reader_unless_locked(tmp_path, monkeypatch, locked):
    monkeypatch.setattr(module, "LOCK_WAIT", 0.01)
    with closing(sqlite3.connect(tmp_path / "a.db")) as reader, Saving() as saving:
        reader.executescript("pragma journal_mode = wal; create table t as select 'old'")
        sql(saving.draft(tmp_path / "a.db"), "create table t as select 'new'")
        if locked:
            reader.execute("begin immediate")
            with pytest.raises(InputError, match="locked"):
                saving.replace()
        else:
            saving.replace()
        assert reader.execute("select * from t").fetchall() == [("old" if locked else "new",)]


def test_a_damaged_database_can_be_replaced(tmp_path):
    (tmp_path / "a.db").write_bytes(b"SQLite format 3\0" + b"\xff" * 200)
    with Saving() as saving:
        sql(saving.draft(tmp_path / "a.db"), "create table t as select 'new'")
        saving.replace()
    assert sql(tmp_path / "a.db", "select * from t") == [("new",)]


@pytest.mark.parametrize(("system", "same"), [("linux", False), ("darwin", True), ("win32", True)])
def test_names_that_differ_in_case_are_one_file_where_the_system_says_so(tmp_path, monkeypatch, system, same):
    monkeypatch.setattr(sys, "platform", system)
    assert same_file(tmp_path / "Хід.csv", tmp_path / "хід.CSV") == same


@pytest.mark.parametrize(
    ("system", "line"),
    [("linux", "run A=1 'B=my job.gpkg|layername=p'"), ("win32", 'run A=1 "B=my job.gpkg|layername=p"')],
)
def test_the_command_in_a_report_suits_the_shell(monkeypatch, system, line):
    monkeypatch.setattr(sys, "platform", system)
    assert command_line(["run", "A=1", "B=my job.gpkg|layername=p"]) == line

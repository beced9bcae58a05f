"""The field books of one job, joined into the three tables."""

from __future__ import annotations

import math
from dataclasses import dataclass

from ...network.kinds import Kind
from ...network.messages import InputError, Log, listing, tr
from ...tables.values import text_of
from .aliases import NAME_FIELDS, Aliases
from .averaging import sight_rows
from .carried_points import mark_carried
from .field_book import FieldBook, ImportOptions, Section, is_foot, unit_name
from .file_log import about
from .point_list import SAME_POSITION, matching, point_rows
from .survey import Row, Survey
from .turning_points import joined, reused_names

MOST_OBSERVATIONS = 1_000_000


@dataclass
class Source:
    file: str
    format: str
    book: FieldBook


def assemble(sources: list[Source], options: ImportOptions, log: Log) -> Survey:
    """The books are used up."""
    if sum(_size(source.book) for source in sources) > MOST_OBSERVATIONS:
        raise InputError(tr("The job has more than {count} observations. Split it.", count=MOST_OBSERVATIONS))
    names = Aliases(options.aliases)
    for source in sources:
        with about(source.file, log) as file_log:
            _account(source, file_log)
            _check_foot(source.book, options.crs_unit, file_log)
            _name_stations(source, options.first_station if source is sources[0] else "", file_log)
            names.apply(source.book)
    names.report(log)
    for point in (point for source in sources if not _size(source.book) for point in source.book.points):
        point.listed = True
    mark_carried({source.file: source.book for source in sources}, log.muted() if options.control else log)
    turning = _turning_points(sources, options, log)
    rows: list[Row] = []
    correlations: list[Row] = []
    for number, source in enumerate(sources, 1):
        book, prefix = source.book, f"{number}." * (len(sources) > 1)
        with about(source.file, log) as file_log:
            own = sight_rows(book.setups, options.keep_raw, file_log)
            for row in book.rows:
                if own and row.get("direction") is not None:
                    row["setup"] = f"r{row.get('setup') or ''}"
            own += [_level_row(section, options) for section in joined(book.sections, turning)] + book.rows
            rows += _finished(own, source.file, prefix, file_log)
        correlations += [
            {**pair, "obs_a": f"{prefix}{pair['obs_a']}", "obs_b": f"{prefix}{pair['obs_b']}"}
            for pair in book.correlations
        ]
        log.progress(0.5 + 0.3 * number / len(sources))
    entries = [(point, source.file) for source in sources for point in source.book.points]
    points = point_rows(entries, (name for row in rows for name in _names_in(row)), options.control, log)
    if not rows and not any(row.get("e") is not None or row.get("h") is not None for row in points):
        raise InputError(tr("No observation and no point was found. Check that this is the right file."))
    if not rows:
        log.warn(tr("The job holds points, but no observations."))
    log.note(tr("Imported {points} points and {rows} rows of observations.", points=len(points), rows=len(rows)))
    return Survey.of(points, rows, correlations, options.crs_unit)


def _size(book: FieldBook) -> int:
    return len(book.rows) + len(book.sections) + sum(len(setup.readings) for setup in book.setups)


def _account(source: Source, log: Log) -> None:
    book = source.book
    skipped = ", ".join(
        tr("{kind}: {count} (from line {line})", kind=reason, count=len(lines), line=min(lines))
        for reason, lines in book.skipped.items()
    )
    if not _size(book) and all(point.e is None and point.h is None for point in book.points):
        text = tr(
            "This is {format}, but it holds no observation and no coordinates. Records skipped: {skipped}. Export "
            "the job with its raw measurements.",
            format=source.format,
            skipped=skipped or tr("none"),
        )
        raise InputError(text)
    log.note(tr("Read as {format}.", format=source.format))
    if book.units:
        log.note(tr("Units: {units}.", units="; ".join(book.units)))
    read = ", ".join(f"{kind}: {count}" for kind, count in book.records.items())
    log.note(tr("Records read: {read}.", read=read or tr("none")))
    log.note(tr("Records skipped: {skipped}.", skipped=skipped or tr("none")))
    readings = [reading for setup in book.setups for reading in setup.readings]
    if readings and not any(reading.slope_dist or reading.distance for reading in readings):
        log.note(tr("The sights have no distances."))


def _check_foot(book: FieldBook, crs_unit: float, log: Log) -> None:
    """The two feet differ by 2 ppm, which no check of the network shows, but which moves grid coordinates by feet."""
    reach = max((math.hypot(point.e or 0.0, point.n or 0.0) for point in book.points), default=0.0)
    for foot in filter(is_foot, book.length_units if is_foot(crs_unit) else ()):
        shift = reach * abs(crs_unit / foot - 1)
        if shift > SAME_POSITION:
            text = tr(
                "The coordinates are in {unit}, but the CRS is in {crs}. Converting them changes their figures by up "
                "to {shift:.3f} ft. Check the CRS and the file's unit.",
                unit=unit_name(foot),
                crs=unit_name(crs_unit),
                shift=shift / crs_unit,
            )
            log.warn(text)


def _name_stations(source: Source, chosen: str, log: Log) -> None:
    made, name = [], ""
    for setup in (setup for setup in source.book.setups if not setup.station and setup.readings):
        if not (setup.resumes and name):
            name = chosen if chosen and not name else f"{source.file}@{setup.line}"
            made += [name] * (name != chosen)
        setup.station = name
    if made:
        text = tr(
            "Some sights have no station record. Their stations are named after the line where they start: {names}. "
            "Give the real names in the alias table, or as the first station.",
            names=listing(made),
        )
        log.warn(text)


def _turning_points(sources: list[Source], options: ImportOptions, log: Log) -> set[str]:
    sections = [section for source in sources for section in source.book.sections]
    names = {name for section in sections for name in (section.start, section.end)}
    kept, chosen = (
        {name for found in matching(patterns, names).values() for name in found}
        for patterns in (options.control, options.turning_points)
    )
    if options.turning_points and not chosen:
        log.warn(tr("No levelled point is named {names}.", names=listing(options.turning_points)))
    # A list from the user is complete, so nothing is added to it.
    return chosen - kept if options.turning_points else reused_names(sections, kept, log)


def _level_row(section: Section, options: ImportOptions) -> Row:
    return {
        "station": section.start,
        "target": section.end,
        "dh": round(section.dh, 8),
        "length_km": round(section.length / 1000, 8) or None if section.length else None,
        "n_setups": section.setups,
        "sd_dh": options.sd_setup * math.sqrt(section.setups) if options.sd_setup and section.setups else None,
        "line": section.line,
    }


def _finished(rows: list[Row], file: str, prefix: str, log: Log) -> list[Row]:
    finished, renamed, empty = [], [], []
    for row in rows:
        line = row.get("line")
        if "pointings" in row and not any(kind.field in row for kind in Kind):
            empty.append(line)
            continue
        # A target without a name of its own would join unrelated sights, or stop the adjustment.
        if "pointings" in row or "n_setups" in row:
            for end in ("station", "target"):
                if row.get(end) == "" or (end == "target" and row.get(end) and row[end] == row.get("station")):
                    row[end] = f"{row[end] or file}@{line}" + "a" * (end == "station")
                    renamed.append(row[end])
        if prefix and row.get("direction") is not None:
            row["setup"] = f"{prefix}{row.get('setup') or ''}"
        if prefix and row.get("obs_id"):
            row["obs_id"] = f"{prefix}{row['obs_id']}"
        origin = {"src_file": file, "src_line": line} if line else {}
        finished.append({"len_unit": "m", "ang_unit": "deg", **row, **origin})
    if renamed:
        text = tr(
            "Some points have no name, or that of their own station. They are named after their line: {names}. "
            "Correct them in the layers.",
            names=listing(renamed),
        )
        log.warn(text)
    if empty:
        log.warn(tr("The sights in lines {lines} hold no measurement, and are not used.", lines=listing(empty)))
    return finished


def _names_in(row: Row) -> list[str]:
    names = [row.get(field) for field in NAME_FIELDS] + (row.get("stations") or "").split(";")
    return [text_of(name) for name in names if name]

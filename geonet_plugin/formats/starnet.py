"""Reader of STAR*NET data files. Each record stays one observation, with the weight that the file gives it."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator

from ..network.kinds import ANGULAR, LENGTHS, Kind
from ..network.messages import InputError, Log, tr
from ..network.units import MM
from .book.field_book import FieldBook, ImportOptions, line_error
from .book.survey import Row
from .parsing.cautions import Cautions
from .parsing.coordinate_order import settle_order
from .parsing.occupations import mark_name
from .parsing.text import ENDS_IN_TEXT, bad_field, check_end, cut_short, first_lines, lines_of, number_at
from .starnet_options import BEARING, DASHED, Conventions, Record
from .starnet_points import MARKS, Stations, marks_apart
from .starnet_rows import fill_plan, to_face_one

NAME = "STAR*NET"
NEARLY_HELD = 0.01  # mm or arcseconds, for the kinds that cannot be held exactly
_POINTS = ("C", "CH", "E", "EH")
_WHOLE_SIGHTS = ("M", "SS", "BM", "DM", "T")  # a horizontal angle, a distance and, in 3D, a vertical value
_UNREAD = ("P", "PH", "G", "G0", "G1", "G2", "G3", "G4")
_CODES = frozenset((*_POINTS, *_WHOLE_SIGHTS, *_UNREAD, "A", "B", "D", "V", "DV", "L", "DB", "DN", "DE", "TB", "TE"))
_TELLING = re.compile(
    r"\.(?:[23]D|UNITS?|ORDER|DELTA|INST\w*)\b|(?:DB|TB) \S+$|(?:[ABDLMV]|DV|BM|SS) [^\s-]+-[^\s-]+|[CE] \S+ .*[!*]$"
)


def recognises(content: bytes) -> bool:
    if _is_listing(content):
        return True
    records = list(_records(enumerate(first_lines(content, 2000))))
    known = [record for record in records if record.code in _CODES or re.match(r"\.[23A-Z]", record.code)]
    if not records or 2 * len(known) <= len(records):
        return False
    only_points = len(records) > 1 and all(record.code == "C" and len(record.fields) > 2 for record in records)
    return only_points or any(_TELLING.match(" ".join((record.code, *record.fields[:8]))) for record in known)


def _is_listing(content: bytes) -> bool:
    return any(line.strip() == "Summary of Files Used and Option Settings" for line in first_lines(content, 10))


def read(content: bytes, options: ImportOptions, log: Log) -> FieldBook:
    if _is_listing(content):
        raise InputError(tr("This is a STAR*NET listing of results. Import the data file (.dat) that it names."))
    lines = lines_of(content, options.encoding, log)
    records = list(_records(lines))
    reader = _Reader(records, options)
    for line, text in lines:
        if text.lstrip().startswith("#"):
            reader.book.skip(tr("notes"), line)
    for record in records:
        log.progress()
        reader.take(record)
    check_end(content, lines, log, f"#|{ENDS_IN_TEXT}")
    return reader.finish(log)


def _records(lines: Iterable[tuple[int, str]]) -> Iterator[Record]:
    """Without comments and descriptions. A backslash continues a record on the next line."""
    words: list[str] = []
    start = 0
    for line, text in lines:
        data = re.split(r"""#|(?:^|\s)['"‘’]|'""", text)[0].rstrip()
        start = start if words else line
        words += data.removesuffix("\\").split()
        if words and not data.endswith("\\"):
            yield Record(start, words[0].upper(), words[1:])
            words = []
    if words:
        yield Record(start, words[0].upper(), words[1:])


def _dimension_shown(records: list[Record]) -> bool | None:
    """True for 3D, False for 2D, and None if the measurements do not show it."""
    shown = None
    for record in records:
        if record.code in (".2D", ".3D"):
            break
        values = record.fields[1:]
        if record.code in ("V", "DV") or (record.code in (*_WHOLE_SIGHTS, "D") and "/" in "".join(values)):
            return True
        if record.code in _WHOLE_SIGHTS and len(values) > 2 and DASHED.fullmatch(values[2]):
            return True
        if record.code in _WHOLE_SIGHTS and len(values) in (2, 4) and values[0] not in MARKS:
            shown = False
    return shown


class _Reader:
    def __init__(self, records: list[Record], options: ImportOptions) -> None:
        self.options = options
        self.book = FieldBook()
        self.cautions = Cautions(self.book)
        self.now = Conventions(options, self.cautions)
        self.stations = Stations(self.now)
        self.shown = _dimension_shown(records)
        self.has_heights = any(one.code == "C" and len(marks_apart(one.fields)) in (4, 7) for one in records)
        self.at: Record | None = None  # the DB record of the open set
        self.sets = 0
        self.traverse: Record | None = None  # the TB record of the open traverse
        self.leg: Row | None = None  # its latest leg, whose target the next record names
        self.planned: list[int] = []
        self.side_shots: list[Row] = []
        self.unsure_lengths: list[tuple[int, str]] = []

    def take(self, record: Record) -> None:
        code = record.code
        if code.startswith("."):
            self.now.apply(record)
        elif not self.now.reading:
            self.book.skip(tr("records switched off"), record.line)
        elif code in _UNREAD:
            self.cautions.unread(record.line, code)
        elif code not in _CODES:
            raise record.error(
                tr("“{code}” is no STAR*NET code. Correct the line, or start it with #.", code=code[:30])
            )
        elif code == "DE":
            self.at = None
        elif not record.fields:
            raise cut_short(record.line)
        elif code in _POINTS:
            self.stations.read(record)
        elif code == "DB":
            self.at, self.sets = record, self.sets + 1
            self.book.count(tr("direction sets"))
        elif code in ("TB", "T", "TE"):
            self.along_traverse(record)
        elif code == "L":
            self.levelled(record)
        else:
            self.observation(record)

    def names(self, record: Record, count: int) -> Row:
        names = record.fields[0].split(self.now.separator)
        if len(names) != count or len(set(names) - {""}) != count:
            reason = tr("{count} different names joined by “{sign}” are needed", count=count, sign=self.now.separator)
            raise bad_field(record.line, tr("the list of points"), record.fields[0], reason)
        if count == 2:
            return {"station": names[0], "target": names[1]}
        at, back = names[1::-1] if self.now.at_first is False else names[:2]
        if self.now.at_first is None:
            self.book.state(tr("angles named at-from-to"), stated=False)
        return {"station": at, "backsight": back, "target": names[2]}

    def observation(self, record: Record) -> None:
        code = record.code
        if code in ("DM", "DN"):
            if self.at is None:
                raise record.error(tr("the direction is in no set. Put a DB record before it."))
            row = {"station": self.at.fields[0], "target": record.fields[0], "setup": str(self.sets)}
            kinds = [Kind.DIRECTION]
        elif code in ("A", "M", "SS"):
            row, kinds = self.names(record, 3), [Kind.ANGLE]
        else:
            row, kinds = self.names(record, 2), [Kind.AZIMUTH] * (code in ("B", "BM"))
        if code not in ("A", "B", "DN"):
            kinds += self.distance_and_vertical(record)
        self.add(record, row, kinds, record.fields[1:])
        if code == "SS":
            self.side_shots.append(row)

    def three_d(self, record: Record) -> bool:
        if self.now.three_d is not None:
            return self.now.three_d
        values = [text for text in record.fields[1:] if text not in MARKS]
        three_d = self.shown if self.options.three_d is None else self.options.three_d
        extra = record.code != "D" and len(values) > 2  # a vertical value, or a standard error
        if three_d is None and values and (extra or (self.has_heights and not self.now.delta)):
            text = tr(
                "the file does not say whether its records are 2D or 3D, and this one differs. Choose one in the "
                "parameters, or start the file with .2D or .3D."
            )
            raise record.error(text)
        three_d = self.has_heights and not values if three_d is None else three_d
        self.book.state(tr("3D records") if three_d else tr("2D records"), stated=False)
        return three_d

    def distance_and_vertical(self, record: Record) -> list[Kind]:
        code = record.code
        if code not in ("V", "DV") and not self.three_d(record):
            return [Kind.DISTANCE]
        kinds = [Kind.DISTANCE, Kind.DH] if self.now.delta else [Kind.SLOPE_DIST, Kind.ZENITH]
        if self.now.delta is None:
            self.book.state(tr("slope distances and zenith angles"), stated=False)
        return {"D": kinds[:1], "V": kinds[1:]}.get(code, kinds)

    def add(self, record: Record, row: Row, kinds: list[Kind], fields: list[str]) -> None:
        """`fields` are the values, then their standard errors, then the instrument and target heights."""
        line, fields = record.line, marks_apart(fields)
        if fields and "/" in fields[-1]:
            hi, _, ht = fields.pop().partition("/")
            row["hi"] = self.now.length(line, tr("the instrument height"), hi)
            row["ht"] = self.now.length(line, tr("the target height"), ht)
        if all(text in MARKS for text in fields):
            self.planned.append(line)
            row.update(dict.fromkeys(kind.field for kind in kinds))
            errors = fields
        elif len(fields) < len(kinds):
            raise cut_short(line)
        else:
            for kind, text in zip(kinds, fields):
                if text != "?":
                    row[kind.field] = self.value(line, kind, text, row)
            errors = fields[len(kinds) :]
        if len(errors) > len(kinds):
            raise record.error(tr("the record has more fields than its code allows. Check whether it is 2D or 3D."))
        for kind, text in zip(kinds, errors):
            if kind.field in row:
                self.weigh(line, row, kind, text)
        row["line"] = line
        self.book.rows.append(row)
        self.book.count(tr("sections") if record.code == "L" else tr("sights"))

    def value(self, line: int, kind: Kind, text: str, row: Row) -> float:
        if kind == Kind.AZIMUTH:
            return self.now.azimuth(line, text)
        if kind == Kind.DH:
            rise = self.now.length(line, tr("the height difference"), text)
            return rise + float(row.pop("hi", 0.0) - row.pop("ht", 0.0))
        if kind in LENGTHS:
            length = self.now.length(line, tr("the distance"), text)
            if length <= 0:
                raise bad_field(line, tr("the distance"), text, tr("it must be above zero"))
            return length
        if kind != Kind.ZENITH:
            return self.now.degrees(line, tr("the horizontal angle"), text) % 360
        if self.now.delta is None and not DASHED.fullmatch(text):
            number = number_at(line, tr("the vertical angle"), text) or 0.0
            if number < 45 or self.now.units.known_angles is None:
                problem = tr(
                    "{text} may be a zenith angle or a rise. Put .DELTA OFF or .DELTA ON before it.", text=text
                )
                raise line_error(line, problem)
        zenith = self.now.degrees(line, tr("the vertical angle"), text)
        if not 0 <= zenith <= 360:
            raise bad_field(line, tr("the vertical angle"), text, tr("it is not a zenith angle"))
        return zenith

    def weigh(self, line: int, row: Row, kind: Kind, text: str) -> None:
        if text == "*" or (text == "!" and kind in (Kind.AZIMUTH, Kind.DISTANCE)):
            field = "exclude" if text == "*" else "hold"
            row[field] = f"{row.get(field, '')} {kind.field}".strip()
        elif text == "!":
            row[kind.sd_field] = NEARLY_HELD
            problem = tr(
                "this type of observation cannot be held, so it gets an SD of {sd} mm or seconds.", sd=NEARLY_HELD
            )
            self.cautions.add(line, problem)
        elif text != "&":
            name = tr("the standard error")
            sd = self.now.seconds(line, text) if kind in ANGULAR else self.now.length(line, name, text) / MM
            if sd <= 0:
                raise bad_field(line, name, text, tr("it must be above zero"))
            row[kind.sd_field] = round(sd, 9)

    def levelled(self, record: Record) -> None:
        row, fields = self.names(record, 2), record.fields[1:]
        if len(fields) > 1 and fields[1] not in MARKS:
            text = fields.pop(1)
            size = 0.0 if text == "?" else number_at(record.line, tr("the length"), text) or 0.0
            if size < 0 or (self.now.turns and not size.is_integer()):
                raise bad_field(record.line, tr("the length"), text, tr("it is neither a length nor a count of turns"))
            if size and self.now.turns:
                row["n_setups"] = int(size)
            elif size:
                row["length_km"] = self.now.length(record.line, tr("the length"), text) / 1000
                self.unsure_lengths += [(record.line, text)] * (self.now.turns is None)
        self.add(record, row, [Kind.DH], fields)

    def along_traverse(self, record: Record) -> None:
        if (record.code == "TB") != (self.traverse is None):
            raise record.error(tr("a traverse must run from one TB record to one TE record. Add the missing one."))
        if self.traverse is None:
            self.traverse, self.leg = record, None
            self.book.count(tr("traverses"))
            return
        station, *fields = record.fields
        if self.leg is None:
            back = self.sighted(self.traverse, station, self.traverse.fields[0])
        else:
            self.leg["target"], back = station, self.leg["station"]
        self.leg = {"station": station, "backsight": back}
        if record.code == "T":
            self.add(record, self.leg, [Kind.ANGLE, *self.distance_and_vertical(record)], fields)
            return
        self.traverse = None
        if fields:
            # A plan gives the closing point alone.
            self.leg["target"] = self.sighted(record, station, fields.pop(len(fields) > 1))
            self.add(record, self.leg, [Kind.ANGLE], fields)

    def sighted(self, record: Record, station: str, text: str) -> str:
        """The point that orients an end of a traverse. A bearing in its place is held, to a distant mark."""
        if not (DASHED.fullmatch(text) or BEARING.fullmatch(text)):
            return text
        mark, azimuth = mark_name(station, record.line), self.now.azimuth(record.line, text)
        row = {"station": station, "target": mark, "azimuth": azimuth, "hold": "azimuth", "line": record.line}
        self.book.rows.append(row)
        return mark

    def finish(self, log: Log) -> FieldBook:
        book = self.book
        if self.traverse is not None:
            raise self.traverse.error(tr("the traverse has no TE record. The file may be cut short."))
        if self.at is not None:
            self.cautions.add(self.at.line, tr("the set has no DE record. The file may be cut short."))
        if 0 < 2 * len(self.planned) < len(book.rows):
            text = tr("the record has no value, though most others have. Give the value, or delete the line.")
            raise line_error(self.planned[0], text)
        to_face_one(book.rows)
        self.settle_order(log)
        if self.planned:
            fill_plan(book)
            text = tr(
                "This is a plan: nothing in it was measured, and its values are computed from the coordinates. Use "
                "it for a pre-analysis, not for an adjustment."
            )
            log.warn(text)
        self.leave_out_side_shots()
        if self.unsure_lengths and all(text.isdigit() and len(text) < 3 for _, text in self.unsure_lengths):
            text = tr("the levelled lengths look like counts of turns. If they are, put .LWEIGHT TURNS before them.")
            self.cautions.add(self.unsure_lengths[0][0], text)
        log.note(tr("STAR*NET keeps its default standard errors in the project file. Enter them when adjusting."))
        self.cautions.report(log)
        return book

    def settle_order(self, log: Log) -> None:
        stations, options = self.stations, self.options
        if not stations.unordered:
            return
        evidence = FieldBook(
            points=self.book.points, rows=[] if self.planned else self.book.rows, units=self.book.units
        )
        decided = not stations.ordered and settle_order(evidence, bool(options.east_first), options, log)
        if not decided and options.east_first is None:
            text = tr(
                "STAR*NET keeps the order of coordinates in the project file. North is taken to come first; if east "
                "does, set the order of coordinates."
            )
            log.warn(text)

    def leave_out_side_shots(self) -> None:
        """STAR*NET computes them after the adjustment, so they must not move a point of the network."""
        shots = {id(row) for row in self.side_shots}
        ends = ("station", "target", "backsight")
        network = {row.get(end) for row in self.book.rows if id(row) not in shots for end in ends}
        network |= {point.name for point in self.book.points if point.control != "no"}
        for row in self.side_shots:
            if row["target"] in network:
                row["exclude"] = "yes"
                text = tr("the side shot is to a point of the network, so it is marked in the field “exclude”.")
                self.cautions.add(row["line"], text)

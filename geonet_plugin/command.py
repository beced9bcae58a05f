"""The command `geonet`, which adjusts survey files without QGIS. It speaks English only."""

from __future__ import annotations

import argparse
import csv
import io
import sys
from collections.abc import Mapping, Sequence
from dataclasses import replace
from datetime import datetime
from pathlib import Path
from typing import Any, Callable

from . import __version__
from .adjustment.sensitivity import Meter
from .adjustment.settings import Blunders, Method, Scale, Settings
from .exports.saving import Saving, same_file
from .formats.book.field_book import ImportOptions
from .geodesy.earth import REFRACTION
from .geodesy.reductions import Reductions
from .library import adjust, read_network
from .network.instrument import Instrument
from .network.messages import DatumError, GeoNetError, InputError, Log
from .network.table import Table
from .network.units import FOOT, US_FOOT, AngleUnit
from .reports.adjustment.adjustment_report import adjustment_report
from .reports.adjustment.adjustment_tables import observations_table, points_table
from .reports.adjustment.adjustment_verdict import adjustment_verdict
from .reports.adjustment.drawing import Drawing
from .reports.run import Run, command_line
from .tables.values import guarded, patterns_in

FAILED, NOT_PASSED = 1, 3  # exit statuses; argparse takes 2

_INSTRUMENT = {
    "SD_DIRECTION": "of a direction, in arcseconds",
    "SD_ZENITH": "of a zenith angle, in arcseconds",
    "SD_DIST_MM": "of a distance: constant part, in mm",
    "SD_DIST_PPM": "of a distance: proportional part, in ppm",
    "SD_LEVELLING": "of levelling, in mm over one km",
    "SD_CENTRING_STATION": "of centring the instrument, in mm",
    "SD_CENTRING_TARGET": "of centring the target, in mm",
}
_CHOICES: dict[str, Mapping[str, Any]] = {
    "blunders": {"flag": Blunders.FLAG, "remove": Blunders.REMOVE, "robust": Blunders.ROBUST},
    "scale": {"automatic": Scale.AUTOMATIC, "a-priori": Scale.A_PRIORI, "a-posteriori": Scale.A_POSTERIORI},
    "method": {"parametric": Method.PARAMETRIC, "correlates": Method.CORRELATES, "necessary": Method.NECESSARY},
    "meter": {"none": Meter(), "scale": Meter(scale=True), "constant": Meter(constant=True), "both": Meter(True, True)},
    "centring": {"shared": True, "alone": False},
    "angle_unit": {"deg": AngleUnit.DEGREES, "dms": AngleUnit.PACKED, "gon": AngleUnit.GON},
    "length_unit": {"m": 1.0, "ft": FOOT, "usft": US_FOOT},
    "axis_order": {"north-first": False, "east-first": True},
    "file_dimensions": {"2d": False, "3d": True},
    "angle_side": {"left": False, "right": True},
}


class _TerminalLog(Log):
    """Notes go to the error stream, which leaves the output to the result."""

    def show(self, text: str, warning: bool) -> None:
        print(f"Warning: {text}" if warning else text, file=sys.stderr)


def main(words: Sequence[str] | None = None) -> int:
    words = list(sys.argv[1:] if words is None else words)
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")  # a Windows code page lacks ″ and many names
    options = _parser().parse_args(words)
    try:
        return _adjust(options, command_line(["geonet", *words]))
    except DatumError as error:
        message = f"{error} The command has no such field: give --control - for a free network, or add a point list."
    except GeoNetError as error:
        message = str(error)
    except OSError as error:
        message = f"{error.filename or 'Output'}: {error.strerror}."
    except MemoryError:
        message = "There is not enough memory for this job. Split it."
    print(f"Error: {message}", file=sys.stderr)
    return FAILED


def _adjust(options: argparse.Namespace, command: str) -> int:
    _check_destinations(options.files, [path for path in (options.csv, options.residuals, options.report) if path])
    log = _TerminalLog()
    instrument = Instrument.from_figures({name: getattr(options, name.lower()) for name in _INSTRUMENT})
    instrument = replace(instrument, shared_centring=_chosen(options, "centring"))
    network = read_network(options.files, instrument=instrument, options=_import_options(options), log=log)
    result = adjust(network, _settings(options), log=log, remedy=f"Give --refraction {REFRACTION}.")

    drawing = Drawing(result)
    outputs: list[tuple[Path | None, Callable[[], str]]] = [
        (options.csv, lambda: _as_csv(drawing.table(points_table))),
        (options.residuals, lambda: _as_csv(drawing.table(observations_table))),
        (options.report, lambda: adjustment_report(drawing, log, _run(options, command))),
    ]
    with Saving() as saving:
        for path, make in outputs:
            if path:
                saving.text(path, make())
        saving.replace()

    verdict, test = adjustment_verdict(result), result.test
    sigma0 = f"{test.sigma0:.4f}" if test.dof else "none"
    print(verdict.headline, f"Degrees of freedom: {test.dof}", f"Sigma0: {sigma0}", *verdict.details, sep="\n")
    is_plain = verdict.status == "passed" and test.passed and not result.review.fit.blunders
    return NOT_PASSED if options.strict and not is_plain else 0


def _check_destinations(inputs: list[Path], outputs: list[Path]) -> None:
    taken = list(inputs)
    for path in outputs:
        for other in taken:
            if same_file(path, other):
                raise InputError(f"{path} would overwrite an input or another output. Choose another file.")
        if path.is_dir() or not path.parent.is_dir():
            raise InputError(f"{path} cannot be written. Name a file in a folder that exists.")
        taken.append(path)


def _as_csv(table: Table) -> str:
    """Text is quoted, and cannot be taken for a formula."""
    stream = io.StringIO()
    writer = csv.writer(stream, quoting=csv.QUOTE_NONNUMERIC)
    writer.writerow(table.columns)
    for row in zip(*table.columns.values()):
        writer.writerow([guarded(cell) if cell and isinstance(cell, str) else cell for cell in row])
    text = stream.getvalue()
    return text if text.isascii() else "\ufeff" + text  # without the mark, Excel misreads UTF-8


def _run(options: argparse.Namespace, command: str) -> Run:
    subtitle = " · ".join([*(path.name for path in options.files), "local plane", f"{datetime.now():%Y-%m-%d %H:%M}"])
    given = {name: value for name, value in vars(options).items() if name != "files" and value not in (None, "")}
    return Run(subtitle, [(_option(name), str(value)) for name, value in given.items()], command)


def _chosen(options: argparse.Namespace, name: str) -> Any:
    return _CHOICES[name].get(getattr(options, name))


def _settings(options: argparse.Namespace) -> Settings:
    return Settings(
        confidence=options.confidence,
        scale=_chosen(options, "scale"),
        method=_chosen(options, "method"),
        blunders=_chosen(options, "blunders"),
        reductions=None if options.refraction is None else Reductions(refraction=options.refraction),
        plan_only=options.plan_only,
        meter=_chosen(options, "meter"),
    )


def _import_options(options: argparse.Namespace) -> ImportOptions:
    return ImportOptions(
        angle_unit=_chosen(options, "angle_unit"),
        length_unit=_chosen(options, "length_unit"),
        east_first=_chosen(options, "axis_order"),
        three_d=_chosen(options, "file_dimensions"),
        right_angles=_chosen(options, "angle_side"),
        encoding=options.encoding,
        first_station=options.first_station,
        control=patterns_in(options.control),
        turning_points=patterns_in(options.turning_points),
    )


def _option(name: str) -> str:
    return "--" + name.replace("_", "-")


def _between(low: float, high: float) -> Callable[[str], float]:
    def number(text: str) -> float:
        if not low <= float(text) <= high:
            raise argparse.ArgumentTypeError(f"{text} is not between {low:g} and {high:g}")
        return float(text)

    return number


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser("geonet", description="Survey control networks, without QGIS.")
    parser.add_argument("--version", action="version", version=f"GeoNet {__version__}")
    purpose = "Adjust the survey files of one job by least squares. Coordinates come out in metres, east and north."
    command = parser.add_subparsers(required=True, metavar="COMMAND").add_parser(
        "adjust", help=purpose, description=purpose, allow_abbrev=False
    )
    command.add_argument("files", metavar="FILE", type=Path, nargs="+", help="field files and point lists, in any mix")

    def choice(group: Any, name: str, explanation: str, default: str | None = None) -> None:
        explanation += f" (default: {default})" if default else ""
        group.add_argument(_option(name), choices=list(_CHOICES[name]), default=default, help=explanation)

    add = command.add_argument_group("results").add_argument
    add("--csv", metavar="OUT", type=Path, help="write the adjusted points as CSV")
    add("--residuals", metavar="OUT", type=Path, help="write the adjusted observations as CSV")
    add("--report", metavar="OUT", type=Path, help="write the report as HTML")
    add("--strict", action="store_true", help=f"exit with {NOT_PASSED} unless the verdict is a plain pass")

    group = command.add_argument_group("adjustment")
    add = group.add_argument
    add(
        "--control",
        metavar="NAMES",
        default="",
        help="the only points to hold, with commas; * for any text, - for none",
    )
    choice(group, "blunders", "flag them, remove them one by one, or reweight robustly", "flag")
    choice(group, "scale", "of the accuracies; automatic is a priori unless the global test fails high", "automatic")
    add("--plan-only", action="store_true", help="reduce slope distances to the horizontal, and adjust no heights")
    add("--confidence", metavar="P", type=_between(0.5, 0.999999), default=0.95, help="of the tests (default: 0.95)")
    add(
        "--refraction",
        metavar="K",
        type=_between(-10, 10),
        help=f"correct for curvature and refraction, such as {REFRACTION}",
    )
    choice(group, "meter", "unknowns of the distance meter", "none")
    choice(group, "centring", "errors: shared by a set-up's sights, or added to each observation alone", "shared")
    choice(group, "method", "all give the same result", "parametric")

    add = command.add_argument_group("standard deviations, where the file gives none").add_argument
    for name, explanation in _INSTRUMENT.items():
        default = Instrument().figure(name)
        explanation += f" (default: {default:g})"
        add(_option(name.lower()), metavar="SD", type=_between(0, 1e9), default=default, help=explanation)

    group = command.add_argument_group("conventions, where the file does not say")
    add = group.add_argument
    choice(group, "angle_unit", "dms is packed D.MMSS")
    choice(group, "length_unit", "metres, international feet or US survey feet")
    choice(group, "axis_order", "order of the coordinates")
    choice(group, "file_dimensions", "records of a STAR*NET file")
    choice(group, "angle_side", "angles of a traverse sheet")
    add("--encoding", default="", help="such as windows-1250")
    add("--first-station", metavar="NAME", default="", help="for sights that precede any station record")
    add("--turning-points", metavar="NAMES", default="", help="of levelling, such as TP*")
    return parser

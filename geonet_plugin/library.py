"""The front door for scripts, and the steps of a run that scripts, the command and Processing share."""

from __future__ import annotations

import os
import warnings
from collections.abc import Iterable
from pathlib import Path

from .adjustment.adjust import adjust as least_squares
from .adjustment.result import Adjustment
from .adjustment.settings import Settings
from .formats.book.field_book import ImportOptions
from .formats.recognise import read_survey
from .geodesy.site import Site
from .geodesy.strays import warn_of_strays
from .geodesy.unreduced import warn_of_curvature
from .network.instrument import Instrument
from .network.messages import Log
from .network.model import Network
from .network.table import Table
from .reports.adjustment.adjustment_tables import points_table
from .reports.adjustment.drawing import Drawing
from .solver.weights import standard_deviations
from .tables.build import Reading, build_network


class _ScriptLog(Log):
    """A script that passes no log gets the warnings as Python's own."""

    def show(self, text: str, warning: bool) -> None:
        if warning:
            warnings.warn(text, stacklevel=2)


def read_network(
    files: str | os.PathLike[str] | Iterable[str | os.PathLike[str]],
    *,
    instrument: Instrument | None = None,
    options: ImportOptions | None = None,
    log: Log | None = None,
) -> Network:
    """One survey file, or the files of one job. Raises GeoNetError with the line at fault."""
    log = log or _ScriptLog()
    paths = [Path(files)] if isinstance(files, (str, os.PathLike)) else [Path(file) for file in files]
    survey = read_survey(paths, log, options=options)
    reading = Reading(instrument=instrument or Instrument())
    return build_network(survey.points, survey.observations, survey.correlations, reading, log)


def adjust(
    network: Network,
    settings: Settings | None = None,
    *,
    log: Log | None = None,
    remedy: str = "Give Settings(reductions=Reductions()).",
) -> Adjustment:
    """Adjust by least squares. `remedy` tells the user how to turn on the reductions, if they are needed."""
    settings, log = settings or Settings(), log or _ScriptLog()
    warn_before_computing(network, log, settings.reductions is not None, remedy=remedy)
    return least_squares(network, settings, log)


def points(result: Adjustment) -> Table:
    """The control and adjusted points, with the fields of Processing's layer."""
    return Drawing(result).table(points_table)


def warn_before_computing(
    network: Network, log: Log, reduced: bool, site: Site | None = None, remedy: str = ""
) -> None:
    """What every run says of the network that it was given. `site` is that of a map grid."""
    warn_of_strays(network, log)
    if not reduced:
        sd = standard_deviations(network)
        if site is not None:
            site.warn_of_reductions(network, sd, log)
        warn_of_curvature(network, sd, log, remedy)

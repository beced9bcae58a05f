"""geonet:closure"""

from __future__ import annotations

from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterFile,
    QgsProcessingParameterString,
    QgsVectorLayer,
)

from ..geonet_plugin.network.messages import InputError, tr
from ..geonet_plugin.traverses.tolerances import ToleranceClass, check_ratio, classes_named, figure_names, read_classes
from .gis.compat import SOURCE_TYPES
from .gis.styles import (
    AMBER,
    BLUE,
    GREEN,
    GREY,
    RED,
    control_point,
    label_middles,
    line,
    marker,
    set_labels,
    set_rules,
    station,
)
from .inputs.line_features import read_lines
from .inputs.network_inputs import declare_network, declare_reading, read_network
from .inputs.reduction_inputs import declare_reductions, reduced_for_checks
from .run.base import GeoNetAlgorithm
from .run.job import Job

# Group → the parameter that chooses its class, and the parameter of each figure that the user may set.
_CLASSES = {
    "traverse": (
        "CLASS",
        {
            "angular": "TOL_ANGULAR",
            "relative": "TOL_RELATIVE",
            "linear": "TOL_LINEAR",
            "length_km": "TOL_LENGTH_KM",
            "sides": "TOL_SIDES",
            "shortest_m": "TOL_SHORTEST_M",
            "longest_m": "TOL_LONGEST_M",
        },
    ),
    "levelling": ("LEVEL_CLASS", {"per_km": "TOL_LEVEL_KM", "per_setup": "TOL_LEVEL_SETUP"}),
}


class Closure(GeoNetAlgorithm):
    ID = "closure"
    GROUP = "check"

    def displayName(self) -> str:
        return tr("Traverse and levelling closure")

    def tags(self) -> list[str]:
        return tr("survey,traverse,misclosure,Bowditch,compass rule,sheet,tolerance,levelling,loop,blunder").split(",")

    def shortHelpString(self) -> str:
        return tr(
            "Closes each traverse and each levelling line or loop, and judges it by a tolerance class. The report "
            "holds the classic computation sheets with compass-rule coordinates, and names the angle or side most "
            "likely at fault.\n"
            "It reads the same layers as <b>Adjust network</b> and finds the traverses itself, unless you give your "
            "own lines. A traverse that ends at a junction is closed as part of a whole route to control, or of a "
            "loop.\n"
            "Many figures of the listed classes are not confirmed from the standards. The report shows and marks "
            "them, and is no statement of compliance. Your own values and class files are under the advanced "
            "parameters."
        )

    def initAlgorithm(self, config: dict[str, Any] | None = None) -> None:
        declare_network(self, weighs=False)
        declare_reductions(self)
        self.declare(
            QgsProcessingParameterFeatureSource("TRAVERSES", tr("Traverses"), [SOURCE_TYPES["line"]], optional=True),
            explanation=tr("Lines with a field “stations”, or drawn through the points. Leave empty to find them."),
        )
        classes = read_classes()
        self.declare_choice("CLASS", tr("Tolerances of traverses"), [one.title for one in classes["traverse"]])
        self.declare_choice("LEVEL_CLASS", tr("Tolerances of levelling"), [one.title for one in classes["levelling"]])
        for group, (_, parameters) in _CLASSES.items():
            for figure, name in parameters.items():
                meaning = figure_names(group)[figure]
                label = (
                    tr("Own limit: {meaning}", meaning=meaning)
                    if group == "traverse"
                    else tr("Own limit of levelling: {meaning}", meaning=meaning)
                )
                self.declare_number(name, label, None, (1e-6, 1e9), True, tr("Replaces that figure of the class."))
        self.declare(
            QgsProcessingParameterFile("CLASS_FILE", tr("Own tolerance classes"), extension="json", optional=True),
            True,
            tr("A JSON file of classes. They take the place of the classes chosen above."),
        )
        self.declare(
            QgsProcessingParameterString("CLASS_NAME", tr("Class to take from that file"), optional=True),
            True,
            tr("Needed if the file has several. Separate a traverse class and a levelling class by a semicolon."),
        )
        declare_reading(self)
        self.declare_layer_output("OUTPUT", tr("Traverse closures"), "line", optional=False)
        self.declare_layer_output("OUTPUT_POINTS", tr("Computation sheet"), "point")
        self.declare_layer_output("OUTPUT_LEVELLING", tr("Levelling closures"), "line")
        self.declare_report()
        self.declare_layer_output("OUTPUT_TOLERANCES", tr("Tolerances used"), None, by_default=False)
        self.declare_result("COUNT", tr("Traverses, and levelling lines, loops and sections"))
        self.declare_result("FAILED", tr("Those that break a limit"))
        self.declare_result("UNCHECKED", tr("Those that could not be checked"))
        self.declare_verdict()
        self.declare_findings()

    def compute(self, job: Job) -> dict[str, Any]:
        from ..geonet_plugin.reports.traverses import closure_tables as tables
        from ..geonet_plugin.reports.traverses.closure_report import closure_report
        from ..geonet_plugin.reports.traverses.closure_verdict import closure_verdict
        from ..geonet_plugin.traverses.closure_check import check_closures

        classes = _chosen_classes(job)
        measured = read_network(job)
        network = reduced_for_checks(job, measured)
        lines = None
        if job.given("TRAVERSES"):
            lines = read_lines(job, "TRAVERSES", tr("Traverses"), job.crs, network.units.coordinate, may_be_empty=True)
        check = check_closures(network, classes["traverse"], classes["levelling"], job.log, lines, measured)
        job.outputs.layer("OUTPUT", partial(tables.closure_table, check), job.crs, style=_by_status)
        job.outputs.layer("OUTPUT_POINTS", partial(tables.sheet_table, check), job.crs, style=_stations)
        job.outputs.layer(
            "OUTPUT_LEVELLING",
            partial(tables.levelling_table, check),
            job.crs,
            style=partial(_by_status, traverses=False),
        )
        job.outputs.layer("OUTPUT_TOLERANCES", partial(tables.tolerance_table, check), job.crs)
        job.outputs.file("OUTPUT_REPORT", lambda: closure_report(check, job.log, job.run()))
        unit = check.places.unit
        places = (
            (network.points.ids[point], (at.imag / unit, at.real / unit)) for point, at in check.places.at.items()
        )
        job.announce(closure_verdict(check), places)
        return {
            "COUNT": len(check.traverses) + len(check.levelling),
            "FAILED": check.failed,
            "UNCHECKED": check.unchecked,
        }


def _chosen_classes(job: Job) -> dict[str, ToleranceClass]:
    check_ratio(job.optional("TOL_RELATIVE") or 1, "TOL_RELATIVE")
    listed = read_classes()
    chosen = {group: listed[group][job.choice(choice)] for group, (choice, _) in _CLASSES.items()}
    names = [name.strip() for name in job.text("CLASS_NAME").split(";") if name.strip()]
    if job.given("CLASS_FILE"):
        chosen.update(
            classes_named(Path(job.algorithm.parameterAsFile(job.parameters, "CLASS_FILE", job.context)), names)
        )
    elif names:
        raise InputError(tr("CLASS_NAME names a class of your own file. Give that file in CLASS_FILE."))
    return {
        group: chosen[group].with_own({figure: job.number(name) for figure, name in own.items() if job.given(name)})
        for group, (_, own) in _CLASSES.items()
    }


def _by_status(layer: QgsVectorLayer, traverses: bool = True) -> None:
    rules = [
        (tr("Not checked"), "unchecked", line(GREY, 0.5, "dash")),
        (tr("Within tolerance"), "passed", line(GREEN, 0.5)),
        *[
            (tr("Partly checked"), "partial", line(BLUE, 0.5)),
            (tr("Length or sides beyond the limits"), "layout", line(AMBER, 0.8)),
        ]
        * traverses,
        (tr("Over the tolerance"), "failed", line(RED, 1.0)),
    ]
    set_rules(layer, [(label, f"\"status\" = '{status}'", symbol) for label, status, symbol in rules])
    if traverses:
        label_middles(layer, '"name"')


def _stations(layer: QgsVectorLayer) -> None:
    set_rules(
        layer,
        [
            (tr("Station"), "\"role\" = 'new'", station()),
            (tr("Control point"), "\"role\" = 'control'", control_point()),
            (tr("Likely fault"), '"suspect" IS NOT NULL', marker("diamond", RED, 4.5)),
        ],
    )
    set_labels(layer, 'if("first", "id", NULL)')  # a junction is on several sheets

"""geonet:importsurvey"""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsProcessingParameterBoolean,
    QgsProcessingParameterCrs,
    QgsProcessingParameterFile,
    QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterString,
)

from ..geonet_plugin.network.messages import tr
from ..geonet_plugin.network.units import AngleUnit
from ..geonet_plugin.tables.values import patterns_in
from .gis import styles
from .gis.compat import ANY_FILE, SOURCE_TYPES
from .gis.crs import metres_per_unit
from .gis.origin import Origin
from .gis.table_files import TableParameter
from .inputs.common_inputs import angle_units, declare_length_unit, read_length_unit
from .inputs.layers import open_source, read_table
from .run.base import GeoNetAlgorithm
from .run.job import Job

if TYPE_CHECKING:
    from ..geonet_plugin.formats.book.field_book import ImportOptions


class ImportSurvey(GeoNetAlgorithm):
    ID = "importsurvey"
    GROUP = "data"

    def displayName(self) -> str:
        return tr("Import survey")

    def tags(self) -> list[str]:
        return tr(
            "survey,import,read,field file,field book,total station,level,leica,gsi,sokkia,sdr,trimble,zeiss,m5,dini,"
            "carlson,rw5,nikon,topcon,gts,landxml,jobxml,starnet,geoeasy,gama,gkf,xml,csv,xlsx"
        ).split(",")

    def shortHelpString(self) -> str:
        return tr(
            "Reads field files into the layers that the other algorithms take. The format is told from the content.\n"
            "Total stations: Leica GSI, Sokkia SDR, Trimble/Zeiss M5, Carlson RW5, Nikon RAW, Topcon GTS-7, LandXML "
            "and JobXML. Digital levels: GSI and DiNi. Programs: gama-local, STAR*NET and GeoEasy. Tables in CSV or "
            "xlsx: a field book, a point list or a traverse sheet.\n"
            "Faces and rounds are averaged, and outlying pointings are named. Read the log: it gives the units, counts "
            "the records read and skipped, and says which points were taken as control.\n"
            "What a file states always wins. The advanced parameters supply what it leaves unsaid.\n"
            "The result is in east and north, with clockwise decimal degrees. The CRS only labels the coordinates, "
            "and sets their unit; leave it empty for a local grid."
        )

    def initAlgorithm(self, config: dict[str, Any] | None = None) -> None:
        self.declare(QgsProcessingParameterFile("INPUT", tr("Survey file")))
        self.declare(
            QgsProcessingParameterMultipleLayers("MORE_FILES", tr("More files of the job"), ANY_FILE, optional=True),
            explanation=tr("Other days, other instruments or a list of control points, in any mix of formats."),
        )
        self.declare(QgsProcessingParameterCrs("CRS", tr("CRS of the file's coordinates"), optional=True))
        self.declare(
            QgsProcessingParameterString("CONTROL", tr("Control points"), optional=True),
            explanation=tr(
                "Names separated by commas, with * for any text, or - for none. No others are held. If empty, the "
                "points that a file holds, and those whose coordinates were given rather than measured."
            ),
        )
        self.declare(
            QgsProcessingParameterBoolean("KEEP_RAW", tr("Keep every pointing, without averaging"), False),
            explanation=tr("Each face and round gets a row of its own, turned to face 1."),
        )
        self._declare_names()
        self._declare_conventions()
        self.declare_layer_output("OUTPUT_POINTS", tr("Points"), "point", optional=False)
        self.declare_layer_output("OUTPUT_OBSERVATIONS", tr("Observations"), "line", optional=False)
        self.declare_layer_output("OUTPUT_CORRELATIONS", tr("Correlations"), None, by_default=False)
        self.declare_findings()

    def _declare_text(self, name: str, label: str, explanation: str) -> None:
        self.declare(QgsProcessingParameterString(name, label, optional=True), True, explanation)

    def _declare_names(self) -> None:
        self.declare(
            TableParameter("ALIASES", tr("Alias table"), [SOURCE_TYPES[None]], optional=True),
            advanced=True,
            explanation=tr("A table with the fields alias and id. Each alias is replaced by its id."),
        )
        self._declare_text(
            "FIRST_STATION",
            tr("First station"),
            tr("For the sights of the survey file that precede any station record."),
        )
        self._declare_text(
            "TURNING_POINTS",
            tr("Turning points of levelling"),
            tr("Names such as TP*, through which sections run on. If empty, the numbers that were clearly reused."),
        )
        self.declare_number(
            "SD_SETUP",
            tr("SD of one level setup (mm)"),
            None,
            (0.001, 1000.0),
            advanced=True,
            explanation=tr("Weights levelled sections by their setups. If empty, they are weighted by length."),
        )

    def _declare_conventions(self) -> None:
        unsaid = tr("As in the file")
        choices = [
            ("AXIS_ORDER", tr("Order of coordinates"), [tr("North first (x is north)"), tr("East first (x is east)")]),
            ("FILE_DIMENSIONS", tr("Records of a STAR*NET file"), [tr("2D"), tr("3D")]),
            ("ANGLE_SIDE", tr("Angles of a traverse sheet"), [tr("Left"), tr("Right")]),
        ]
        explanation = tr("Used only where the file does not say.")
        # ANGLE_UNIT counts as in the other algorithms, so its default comes last.
        self.declare_choice("ANGLE_UNIT", tr("Unit of angles"), [*angle_units(), unsaid], True, explanation)
        self.parameterDefinition("ANGLE_UNIT").setDefaultValue(len(AngleUnit))
        declare_length_unit(self, tr("Unit of lengths"), unsaid, explanation)
        for name, label, options in choices:
            self.declare_choice(name, label, [unsaid, *options], True, explanation)
        self._declare_text("ENCODING", tr("Text encoding"), tr("Such as windows-1250. If empty, it is detected."))

    def compute(self, job: Job) -> dict[str, Any]:
        from ..geonet_plugin.formats.recognise import read_survey
        from ..geonet_plugin.reports.verdict import import_verdict
        from .gis.workbooks import read_workbook

        crs, paths = job.chosen_crs(), self._paths(job)
        survey = read_survey(paths, job.log, metres_per_unit(crs) or 1.0, _options(job), read_workbook)
        if len(survey.correlations) and "OUTPUT_CORRELATIONS" not in job.outputs.wanted:
            text = tr(
                "The file's {count} correlations are discarded, which changes the adjustment. To keep them, choose "
                "the output “Correlations” and give it to the next algorithm.",
                count=len(survey.correlations),
            )
            job.log.warn(text)
        job.outputs.origin = Origin([path.name for path in paths], list(job.log.warnings))
        job.outputs.layer("OUTPUT_POINTS", lambda: survey.points, crs, style=styles.given_points, editable=True)
        job.outputs.layer("OUTPUT_OBSERVATIONS", lambda: survey.observations, crs, style=styles.sights, editable=True)
        job.outputs.layer("OUTPUT_CORRELATIONS", lambda: survey.correlations, crs, editable=True)
        job.crs = crs
        places = zip(survey.points.columns["id"], survey.points.shapes)
        job.announce(import_verdict(job.log), ((name, shape[0]) for name, shape in places if shape))
        return {}

    def _paths(self, job: Job) -> list[Path]:
        more = self.parameterAsFileList(job.parameters, "MORE_FILES", job.context) if job.given("MORE_FILES") else []
        return [Path(name) for name in (self.parameterAsFile(job.parameters, "INPUT", job.context), *more) if name]


def _options(job: Job) -> ImportOptions:
    from ..geonet_plugin.formats.book.aliases import read_aliases
    from ..geonet_plugin.formats.book.field_book import ImportOptions

    def second(parameter: str) -> bool | None:
        return (None, False, True)[job.choice(parameter)]

    aliases = open_source(job, "ALIASES")
    return ImportOptions(
        angle_unit=(*AngleUnit, None)[job.choice("ANGLE_UNIT")],
        length_unit=read_length_unit(job),
        east_first=second("AXIS_ORDER"),
        three_d=second("FILE_DIMENSIONS"),
        right_angles=second("ANGLE_SIDE"),
        encoding=job.text("ENCODING").strip(),
        first_station=job.text("FIRST_STATION").strip(),
        control=patterns_in(job.text("CONTROL")),
        aliases={}
        if aliases is None
        else read_aliases(read_table(job, aliases, tr("Aliases"), None, job.crs), job.log),
        keep_raw=job.flag("KEEP_RAW"),
        turning_points=patterns_in(job.text("TURNING_POINTS")),
        sd_setup=job.optional("SD_SETUP"),
    )

"""Survey files that several tests read, and what the import makes of a file."""

from pathlib import Path

from geonet.geonet_plugin.formats.book.field_book import ImportOptions
from geonet.geonet_plugin.formats.recognise import read_survey
from geonet.geonet_plugin.network.messages import Log

SAMPLES = Path(__file__).parents[1] / "samples"
ROUNDS = ["rounds_8.gsi", "rounds_16.gsi", "rounds_33.sdr", "rounds_2x.sdr", "rounds.m5"]

# The new point lies at east 1000, north 2300.
SURVEY = """<gama-local><network><points-observations>
<point id="Žďár" x="2000" y="1000" fix="xy"/><point id="007" x="2000" y="1400" fix="xy"/><point id="=1+1" adj="xy"/>
<obs from="Žďár"><angle bs="007" fs="=1+1" val="300"/><distance to="=1+1" val="300"/></obs>
<obs from="007"><distance to="=1+1" val="500"/></obs>
</points-observations></network></gama-local>"""


class Job:
    """Files imported as one job. `unit` is that of the CRS, in metres."""

    def __init__(self, paths, unit=1.0, **options):
        log = Log()
        survey = read_survey(paths, log, unit, ImportOptions(**options))
        self.points, self.rows = {row["id"]: row for row in survey.points.rows()}, survey.observations.rows()
        self.to = {row["target"]: row for row in self.rows}
        self.places = {name: tuple(shape[0][:2]) for name, shape in zip(self.points, survey.points.shapes) if shape}
        self.held = "".join(sorted(name for name, row in self.points.items() if row["control"] != "no"))
        self.notes, self.warnings = " ".join(log.notes), " ".join(log.warnings)

"""Networks simulated on the ellipsoid, with PROJ as the independent truth."""

import itertools
import math

import numpy as np
import pytest
from osgeo import osr
from toolbox import RunError, memory_layer

REFRACTION = 0.13
# A CRS, its geographic one, metres per unit, and the site: at the edge of a UTM zone, and in Colorado.
SITES = {"UTM": (32633, 4326, 1.0, (17.95, 46.0)), "Lambert": (2232, 4269, 1200 / 3937, (-104.2, 40.0))}
LAYOUT = {
    "A": (0, 0, 1500),
    "B": (3100, 400, 1620),
    "C": (2700, 2900, 1410),
    "P": (1300, 1200, 1755),
    "Q": (-300, 2500, 1530),
}


def transformation(source, target):
    references = [osr.SpatialReference(), osr.SpatialReference()]
    for reference, text in zip(references, (source, target)):
        reference.SetFromUserInput(text)
        reference.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return osr.CoordinateTransformation(*references)


class World:
    def __init__(self, site):
        self.epsg, geographic, self.unit, (longitude, latitude) = SITES[site]
        self.places = {name: (longitude + e / 80_000, latitude + n / 111_000, h) for name, (e, n, h) in LAYOUT.items()}
        to_grid = transformation(f"EPSG:{geographic}", f"EPSG:{self.epsg}")
        self.truth = {
            name: (*to_grid.TransformPoint(*place[:2])[:2], place[2] / self.unit) for name, place in self.places.items()
        }

    def seen(self, station, target, heights):
        """East, north and up in the station's horizon."""
        longitude, latitude, _ = self.places[station]
        options = osr.CoordinateTransformationOptions()
        options.SetOperation(
            "+proj=pipeline +step +proj=unitconvert +xy_in=deg +xy_out=rad +step +proj=cart +ellps=GRS80 "
            f"+step +proj=topocentric +ellps=GRS80 +lon_0={longitude!r} +lat_0={latitude!r} +h_0={heights[0]!r}"
        )
        return osr.CoordinateTransformation(None, None, options).TransformPoint(*self.places[target][:2], heights[1])

    def rows(self, sloping):
        rows = []
        for station, target in itertools.permutations(LAYOUT, 2):
            heights = LAYOUT[station][2] + 1.55, LAYOUT[target][2] + 1.8
            east, north, up = self.seen(station, target, heights)
            row = {
                "station": station,
                "target": target,
                "direction": (math.degrees(math.atan2(east, north)) + 17) % 360,
                "len_unit": "m",
            }
            if sloping:
                bend = REFRACTION * math.hypot(east, north) / (2 * 6_371_000)
                zenith = math.degrees(math.atan2(math.hypot(east, north), up) - bend)
                row.update(slope_dist=math.hypot(east, north, up), zenith=zenith, hi=1.55, ht=1.8)
            else:
                mean = (LAYOUT[station][2] + LAYOUT[target][2]) / 2
                row["distance"] = math.hypot(*self.seen(station, target, (mean, mean)))
            rows.append(row)
        return rows

    def layers(self, sloping):
        points = [
            {
                "id": name,
                "h": h,
                "control": "enh" if name in "AB" else "no",
                "shape": f"POINT({e!r} {n!r})" if name in "AB" else None,
            }
            for name, (e, n, h) in self.truth.items()
            if name in "AB" or not sloping
        ]
        return {
            "POINTS": memory_layer("Point", points, f"EPSG:{self.epsg}"),
            "OBSERVATIONS": memory_layer("None", self.rows(sloping)),
        }

    def with_heights(self, heights, rows=None):
        """A and B held in plan, and these points with their h and control."""
        points = {name: {"control": "en", "shape": "POINT({!r} {!r})".format(*self.truth[name][:2])} for name in "AB"}
        for name, (h, control) in heights.items():
            points.setdefault(name, {}).update(h=h, control=control)
        return {
            "POINTS": memory_layer("Point", [{"id": n, **row} for n, row in points.items()], f"EPSG:{self.epsg}"),
            "OBSERVATIONS": memory_layer("None", rows or self.rows(True)),
        }

    def error(self, toolbox, results, axes="en"):
        rows = toolbox.by_id(results["OUTPUT_POINTS"])
        return max(abs(rows[n][axis] - true) for n, place in self.truth.items() for axis, true in zip(axes, place))


@pytest.mark.parametrize("case", ["3D", "plan only", "horizontal"])
@pytest.mark.parametrize("site", SITES)
def test_with_reductions_the_true_coordinates_come_back(toolbox, site, case):
    world = World(site)
    outputs = {"OUTPUT_POINTS": "memory:", "OUTPUT_OBSERVATIONS": "memory:"}

    results = toolbox.run(
        "adjust", **world.layers(case != "horizontal"), REDUCTIONS=1, DIMENSIONS=int(case == "plan only"), **outputs
    )

    points, values = toolbox.by_id(results["OUTPUT_POINTS"]), toolbox.rows(results["OUTPUT_OBSERVATIONS"])
    assert points.keys() == LAYOUT.keys()
    assert len(values) == 20 * (3 if case == "3D" else 2)  # five points sight each other
    for name, row in points.items():
        axes = "enh" if case == "3D" else "en"
        assert [row[axis] for axis in axes] == pytest.approx(world.truth[name][: len(axes)], abs=0.0005 / world.unit)
    assert results["SIGMA0"] < 0.01
    assert toolbox.feedback.warnings == []
    for row in values:
        small = 3600 if row["unit"] == "arcsec" else 1000
        parts = sum(row[name] for name in ("red_curv", "red_ellip", "red_scale", "red_chord"))
        assert (row["reduced"] - row["observed"]) * small == pytest.approx(parts, abs=1e-4)


def test_the_parts_match_the_textbook_formulas(toolbox):
    world, radius = World("UTM"), 6_379_000
    (e1, n1, h1), (e2, n2, h2) = world.truth["A"], world.truth["C"]
    length, mean = math.hypot(e2 - e1, n2 - n1), (e1 + e2) / 2 - 500_000

    results = toolbox.run(
        "adjust", **world.layers(False), REDUCTIONS=1, OUTPUT_POINTS="memory:", OUTPUT_OBSERVATIONS="memory:"
    )

    rows = {
        row["kind"]: row
        for row in toolbox.rows(results["OUTPUT_OBSERVATIONS"])
        if (row["station"], row["target"]) == ("A", "C")
    }
    assert rows["distance"]["red_ellip"] == pytest.approx(-1000 * length * (h1 + h2) / 2 / radius, rel=0.003)
    assert rows["distance"]["red_scale"] == pytest.approx(
        1000 * length * (mean**2 / (2 * radius**2) - 0.0004), rel=0.01
    )
    # The skew of the normals adds 0.08″.
    assert rows["direction"]["red_chord"] == pytest.approx(
        -206_265 * (n2 - n1) * (2 * e1 + e2 - 1_500_000) / (6 * radius**2), abs=0.1
    )


@pytest.mark.parametrize("site", SITES)
def test_without_reductions_a_warning_gives_the_ppm(toolbox, site):
    world = World(site)
    grid = math.dist(world.truth["A"][:2], world.truth["B"][:2]) * world.unit
    ppm = 1e6 * (grid / math.hypot(*world.seen("A", "B", (1560.0, 1560.0))) - 1)

    toolbox.run("adjust", **world.layers(True), OUTPUT_POINTS="memory:")

    warning = next(text for text in toolbox.feedback.warnings if "ppm" in text)
    assert float(warning.split(" ppm")[0].split()[-1]) == pytest.approx(ppm, abs=2)
    assert any("curvature and refraction" in text for text in toolbox.feedback.warnings)


@pytest.mark.parametrize("site", SITES)
def test_conditions_close_only_with_the_reductions(toolbox, site):
    layers = World(site).layers(True)

    reduced, raw = (toolbox.run("conditions", **layers, REDUCTIONS=on, OUTPUT_CONDITIONS="memory:") for on in (1, 0))

    assert np.abs([row["ratio"] for row in toolbox.rows(reduced["OUTPUT_CONDITIONS"])]).max() < 0.05
    assert raw["CLOSES"] is False


def test_reducing_without_any_height_is_refused_until_the_sites_is_given(toolbox):
    layers = World("UTM").layers(False)
    layers["POINTS"].dataProvider().deleteAttributes([1, 2])
    layers["POINTS"].updateFields()

    with pytest.raises(RunError, match="SITE_HEIGHT"):
        toolbox.run("adjust", **layers, REDUCTIONS=1, OUTPUT_POINTS="memory:")
    assert toolbox.run("adjust", **layers, REDUCTIONS=1, SITE_HEIGHT=1560, OUTPUT_POINTS="memory:")["DOF"] == 29


MEAN_HEIGHT = sum(h for _, _, h in LAYOUT.values()) / len(LAYOUT)


@pytest.mark.parametrize(
    ("heights", "site"),
    [
        ({"far benchmark": (1540.0, "h")}, {"SITE_HEIGHT": MEAN_HEIGHT}),
        ({"A": (0.0, "en")}, {"SITE_HEIGHT": MEAN_HEIGHT}),
        ({"A": (1500.0, "enh"), "C": (0.0, "no"), "P": (1400.0, "no")}, {}),
        ({"A": (1500.0, "en")}, {}),
    ],
    ids=["unobserved benchmark", "placeholder", "rough heights beside control", "one rough height"],
)
def test_in_plan_only_the_measured_rises_give_the_heights_to_reduce_from(toolbox, heights, site):
    world = World("UTM")
    results = toolbox.run(
        "adjust", **world.with_heights(heights), **site, REDUCTIONS=1, DIMENSIONS=1, OUTPUT_POINTS="memory:"
    )

    assert world.error(toolbox, results) < 0.0005
    assert results["SIGMA0"] < 0.01
    assert "Distances are reduced from heights of 1410 to 1755 m." in toolbox.feedback.notes


def test_a_gross_zenith_blunder_spoils_no_other_reduction(toolbox):
    world = World("UTM")
    rows = world.rows(True)
    rows[2]["zenith"] = 45.0
    layers = world.with_heights({"A": (1500.0, "enh")}, rows)

    results = toolbox.run("adjust", **layers, REDUCTIONS=1, DIMENSIONS=1, BLUNDERS=1, OUTPUT_POINTS="memory:")

    assert (results["REMOVED"], world.error(toolbox, results) < 0.0005) == (1, True)
    assert "slope distance and zenith angle: either may be at fault" in " ".join(toolbox.feedback.notes)


def test_heights_on_an_assumed_datum_draw_a_warning_whose_remedy_works(toolbox):
    world = World("UTM")
    settings = {**world.with_heights({"A": (100.0, "enh")}), "REDUCTIONS": 1, "OUTPUT_POINTS": "memory:"}

    toolbox.run("adjust", **settings, SITE_HEIGHT=1560)

    assert "own heights, about 163 m, come first" in toolbox.feedback.warnings[0]
    assert world.error(toolbox, toolbox.run("adjust", **settings, GEOID_HEIGHT=1400)) < 0.0005


@pytest.mark.parametrize("zeniths", [True, False])
def test_a_reduced_export_adjusts_to_the_truth(toolbox, tmp_path, zeniths):
    world = World("UTM")
    rows = [{**row, "zenith": row["zenith"] if zeniths else None} for row in world.rows(True)]
    known = {"A": (1500.0, "enh"), "B": (1620.0, "enh"), "C": (1410.0, "h"), "P": (1700.0, "no"), "Q": (1500.0, "no")}
    toolbox.run("exportsurvey", **world.with_heights(known, rows), REDUCTIONS=1, OUTPUT=str(tmp_path / "job.gkf"))

    results = toolbox.run("adjust", **toolbox.imported(tmp_path / "job.gkf"), OUTPUT_POINTS="memory:")

    assert world.error(toolbox, results, "enh") < 0.0005


def test_curvature_draws_a_warning_on_a_local_plane_too(toolbox):
    sight = {"station": "A", "target": "P", "azimuth": 0.0, "slope_dist": 1500.0, "zenith": 90.0}
    station = memory_layer("None", [{"id": "A", "e": 0.0, "n": 0.0, "h": 10.0}])

    toolbox.run("adjust", POINTS=station, OBSERVATIONS=memory_layer("None", [sight]), OUTPUT_POINTS="memory:")

    # 0.87 × 1500² ÷ (2 × 6371 km)
    assert "curvature and refraction make 154 mm" in toolbox.feedback.warnings[0]

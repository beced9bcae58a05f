"""Write examples/: the simulated town as a QGIS project, and as a field file with one blunder."""

from __future__ import annotations

import re

from checkout import ROOT, run_with_plugin
from qgis.core import (
    QgsApplication,
    QgsFeature,
    QgsGeometry,
    QgsPointXY,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProject,
    QgsReferencedRectangle,
    QgsVectorFileWriter,
    QgsVectorLayer,
)

FOLDER = ROOT / "examples"
PACKAGE = FOLDER / "town.gpkg"


def gsi_word(head: str, value: object) -> str:
    return f"{head}+{value:0>16} "


def write_field_file() -> None:
    """GSI-16, with directions in gon and horizontal distances in 0.1 mm."""
    from geonet.geonet_plugin.examples import town

    sights = town.town(blunder=True).observations.columns
    records, occupied = [], None
    for station, target, direction, distance in zip(*map(sights.get, ("station", "target", "direction", "distance"))):
        if station != occupied:
            records.append(gsi_word(f"41{len(records) + 1:04}", 21) + gsi_word("42....", station))
            occupied = station
        record = gsi_word(f"11{len(records) + 1:04}", target) + gsi_word("21.322", round(direction / 0.9 * 1e5))
        records.append(record + (gsi_word("32..06", round(distance * 1e4)) if distance else ""))
    (FOLDER / "simulated.gsi").write_text("".join(f"*{record}\n" for record in records), encoding="ascii")
    control = "".join("{},{:.3f},{:.3f},{:.3f}\n".format(name, *town.true_position(name)) for name in "ABCD")
    (FOLDER / "simulated-control.csv").write_text("Point,East,North,Height\n" + control, encoding="ascii")


def write_table(table: str, geometry: str, fields: tuple[str, ...], rows: list[tuple[list, list[str]]]) -> None:
    """Each row is its vertices and the texts of `fields`."""
    from geonet.geonet_plugin.examples import town

    layer = QgsVectorLayer(
        f"{geometry}?crs={town.CRS}" + "".join(f"&field={name}:string" for name in fields), "", "memory"
    )
    for vertices, cells in rows:
        feature, places = QgsFeature(), [QgsPointXY(*vertex) for vertex in vertices]
        feature.setGeometry(QgsGeometry.fromPolylineXY(places) if places[1:] else QgsGeometry.fromPointXY(places[0]))
        feature.setAttributes(cells)
        layer.dataProvider().addFeature(feature)
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.layerName = table
    options.actionOnExistingFile = QgsVectorFileWriter.ActionOnExistingFile.CreateOrOverwriteLayer
    QgsVectorFileWriter.writeAsVectorFormatV3(layer, str(PACKAGE), QgsProject.instance().transformContext(), options)


def write_plans() -> None:
    """A traverse yet to be measured from B to C, oriented at both ends, and a building to set out from A."""
    from geonet.geonet_plugin.examples import town

    a, b, c, d = (town.true_position(name)[:2] for name in "ABCD")
    east, north = town.ORIGIN
    route = [a, b, *((east + e, north + n) for e, n in ((820, 350), (880, 130), (900, -90), (840, -290))), c, d]
    write_table("plan", "LineString", (), [(route, [])])
    write_table("base", "LineString", ("station", "target"), [([a, b], ["A", "B"])])
    corners = [(a[0] + e, a[1] + n) for e, n in ((60, 25), (60, 45), (95, 45), (95, 25))]
    write_table("design", "Point", ("id",), [([place], [f"K{count}"]) for count, place in enumerate(corners, 1)])


def write_project() -> None:
    from geonet.algorithms.gis import styles

    PACKAGE.unlink(missing_ok=True)
    tables = {
        f"OUTPUT_{name.upper()}": f"ogr:dbname='{PACKAGE}' table=\"{name}\" (geom)"
        for name in ("points", "observations")
    }
    example = QgsApplication.processingRegistry().algorithmById("geonet:example")
    example.run(tables, QgsProcessingContext(), QgsProcessingFeedback())
    write_plans()

    project = QgsProject.instance()
    names = {
        "points": "Points (simulated)",
        "observations": "Observations (simulated)",
        "plan": "Planned sights",
        "design": "Design points (simulated)",
        "base": "Base line",
    }
    layers = [QgsVectorLayer(f"{PACKAGE}|layername={table}", name) for table, name in names.items()]
    styles.set_rules(layers[2], [("Planned sight", "", styles.line(styles.BLUE, 0.4, "dash"))])
    styles.set_rules(layers[3], [("Design point", "", styles.marker("square", styles.BLUE, 1.6))])
    styles.set_rules(layers[4], [("Base line", "", styles.line(styles.INK, 0.5))])
    for layer in layers:
        project.addMapLayer(layer, False)
        project.layerTreeRoot().addLayer(layer).setItemVisibilityChecked(layer in layers[:2])
    project.setTitle("Simulated town")
    project.setCrs(layers[0].crs())
    project.viewSettings().setDefaultViewExtent(QgsReferencedRectangle(layers[2].extent().buffered(120), project.crs()))
    path = FOLDER / "town.qgs"
    project.write(str(path))
    project.clear()
    # QGIS signs a project with the user's name, ties it to a font, and leaves two files beside it.
    path.write_text(
        re.sub(r' (saveUser|saveUserFull|fontFamily)="[^"]*"|(?<=<author>)[^<]*', "", path.read_text("utf-8")), "utf-8"
    )
    for name in ("town.qgs~", "town_attachments.zip"):
        (FOLDER / name).unlink(missing_ok=True)


def write_examples() -> None:
    write_field_file()
    write_project()


if __name__ == "__main__":
    run_with_plugin(write_examples)

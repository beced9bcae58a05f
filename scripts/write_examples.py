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
    (FOLDER / "simulated.gsi").write_text("".join(f"*{record}\n" for record in records))
    control = "".join("{},{:.3f},{:.3f},{:.3f}\n".format(name, *town.true_position(name)) for name in "ABCD")
    (FOLDER / "simulated-control.csv").write_text("Point,East,North,Height\n" + control)


def write_plan(crs: str) -> None:
    """A traverse yet to be measured, from B to C east of the town, and its two orientation sights."""
    from geonet.geonet_plugin.examples import town

    a, b, c, d = (town.true_position(name)[:2] for name in "ABCD")
    east, north = town.ORIGIN
    route = [b, *((east + e, north + n) for e, n in ((820, 350), (880, 130), (900, -90), (840, -290))), c]
    layer = QgsVectorLayer(f"LineString?crs={crs}", "", "memory")
    for vertices in (route, [b, a], [c, d]):
        feature = QgsFeature()
        feature.setGeometry(QgsGeometry.fromPolylineXY([QgsPointXY(*vertex) for vertex in vertices]))
        layer.dataProvider().addFeature(feature)
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.layerName = "plan"
    options.actionOnExistingFile = QgsVectorFileWriter.ActionOnExistingFile.CreateOrOverwriteLayer
    QgsVectorFileWriter.writeAsVectorFormatV3(layer, str(PACKAGE), QgsProject.instance().transformContext(), options)


def write_project() -> None:
    from geonet.algorithms import styles
    from geonet.geonet_plugin.examples import town

    PACKAGE.unlink(missing_ok=True)
    tables = {
        f"OUTPUT_{name.upper()}": f"ogr:dbname='{PACKAGE}' table=\"{name}\" (geom)"
        for name in ("points", "observations")
    }
    example = QgsApplication.processingRegistry().algorithmById("geonet:example")
    example.run(tables, QgsProcessingContext(), QgsProcessingFeedback())
    write_plan(town.CRS)

    project = QgsProject.instance()
    names = {"points": "Points (simulated)", "observations": "Observations (simulated)", "plan": "Planned sights"}
    layers = [QgsVectorLayer(f"{PACKAGE}|layername={table}", name) for table, name in names.items()]
    styles.set_rules(layers[2], [("Planned sight", "", styles.line(styles.BLUE, 0.4, "dash"))])
    for layer in layers:
        project.addMapLayer(layer, False)
        project.layerTreeRoot().addLayer(layer).setItemVisibilityChecked(layer is not layers[2])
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

"""Runs algorithms the way qgis_process does, and makes and reads layers."""

from osgeo import ogr
from qgis.core import (
    NULL,
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureRequest,
    QgsGeometry,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingUtils,
    QgsVectorLayer,
)

from geonet.algorithms.gis.compat import new_field


class RunError(Exception):
    pass


class Feedback(QgsProcessingFeedback):
    def __init__(self):
        super().__init__()
        self.errors, self.warnings, self.notes = [], [], []

    def reportError(self, text, fatal=False):
        self.errors.append(text)

    def pushWarning(self, text):
        self.warnings.append(text)

    def pushInfo(self, text):
        self.notes.append(text)


class Toolbox:
    def __init__(self):
        self.context = QgsProcessingContext()
        self.feedback = Feedback()

    def run(self, name, feedback=None, **parameters):
        """Raises RunError with the message of a refused run. A traceback fails the test."""
        algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"geonet:{name}")
        self.feedback = feedback or Feedback()
        valid, message = algorithm.checkParameterValues(parameters, self.context)
        if not valid:
            raise RunError(message)
        results, succeeded = algorithm.run(parameters, self.context, self.feedback)
        if not succeeded:
            message = " ".join(self.feedback.errors)
            assert "Traceback" not in message, message
            raise RunError(message)
        return results

    def example(self, which=0):
        return self._inputs(self.run("example", EXAMPLE=which, OUTPUT_POINTS="memory:", OUTPUT_OBSERVATIONS="memory:"))

    def imported(self, path, **parameters):
        outputs = {f"OUTPUT_{name}": "memory:" for name in ("POINTS", "OBSERVATIONS", "CORRELATIONS")}
        return self._inputs(self.run("importsurvey", INPUT=str(path), **outputs, **parameters))

    @staticmethod
    def _inputs(results):
        return {name.replace("OUTPUT_", ""): layer for name, layer in results.items() if name.startswith("OUTPUT_")}

    def layer(self, source):
        return QgsProcessingUtils.mapLayerFromString(source, self.context)

    def rows(self, source):
        """Attributes by name, with the geometry under "shape"."""
        layer = self.layer(source)
        names = layer.fields().names()
        return [
            {
                "shape": feature.geometry(),
                **{name: None if cell == NULL else cell for name, cell in zip(names, feature.attributes())},
            }
            for feature in layer.getFeatures()
        ]

    def by_id(self, source):
        return {row["id"]: row for row in self.rows(source)}

    def drawn_as(self, source, label):
        """How many features the style's rule of this name picks."""
        layer = self.layer(source)
        (rule,) = (rule for rule in layer.renderer().rootRule().children() if rule.label() == label)
        return len(list(layer.getFeatures(QgsFeatureRequest().setFilterExpression(rule.filterExpression()))))


def table_layers(points, rows):
    """The two inputs of a network, as tables without geometry."""
    return {"POINTS": memory_layer("None", points), "OBSERVATIONS": memory_layer("None", rows)}


def memory_layer(geometry, rows, crs="EPSG:32635"):
    """A layer from rows whose "shape" is WKT. `geometry` is such as "Point", "LineStringZ" or "None"."""
    layer = QgsVectorLayer(geometry, "test", "memory")
    layer.setCrs(QgsCoordinateReferenceSystem(crs))
    kinds = {name: type(cell) for row in rows for name, cell in row.items() if name != "shape" and cell is not None}
    layer.dataProvider().addAttributes([new_field(name, kind) for name, kind in kinds.items()])
    layer.updateFields()
    for row in rows:
        feature = QgsFeature(layer.fields())
        feature.setAttributes([row.get(name) for name in kinds])
        if row.get("shape"):
            feature.setGeometry(QgsGeometry.fromWkt(row["shape"]))
        assert layer.dataProvider().addFeature(feature)
    return layer


def package_table(path, name):
    """A table of a GeoPackage, as a destination."""
    return f"ogr:dbname='{path}' table=\"{name}\" (geom)"


def spatialite_table(path, name):
    """A table of a SpatiaLite database, as a destination. The database is made if it is not there."""
    if not path.exists():
        ogr.GetDriverByName("SQLite").CreateDataSource(str(path), ["SPATIALITE=YES"])
    return f"spatialite://dbname='{path}' table=\"{name}\" (geom)"

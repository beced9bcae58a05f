"""The order of a run's results in the legend. QGIS loads them by name, which puts ellipses over points."""

from __future__ import annotations

from qgis import utils
from qgis.core import (
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
)
from qgis.PyQt import sip

_FROM_TOP = ("point", "line", "polygon", "raster", None)
_alive: list[Stacker] = []  # QGIS forgets a post-processor's Python half unless we hold it


class Stacker(QgsProcessingLayerPostProcessorInterface):
    """Points go over lines and lines over areas. Within a kind, earlier results go over later ones.

    The steps of a model draw on the same lines, so only the adjustment, or else the first step, is left ticked.
    """

    def __init__(self, geometry: str | None, algorithm: str = "") -> None:
        super().__init__()
        self.algorithm = algorithm
        self.depth = _FROM_TOP.index(geometry)
        self.layer_id = ""
        _alive[:] = [*(stacker for stacker in _alive if not sip.isdeleted(stacker)), self]

    def postProcessLayer(self, layer: QgsMapLayer, context: QgsProcessingContext, _: QgsProcessingFeedback) -> None:
        self.layer_id = layer.id()
        node = context.project().layerTreeRoot().findLayer(layer) if context.project() else None
        if node is None:
            return
        group = node.parent()
        run = [details.postProcessor() for details in context.layersToLoadOnCompletion().values()]
        ours = [stacker for stacker in _alive if stacker in run]
        steps = [stacker.algorithm for stacker in ours if stacker.algorithm]
        lead = "adjust" if "adjust" in steps else next(iter(steps), "")
        node.setItemVisibilityChecked(self.algorithm in (lead, ""))
        ordered = sorted(ours, key=lambda stacker: (stacker.algorithm not in (lead, ""), stacker.depth))
        nodes = [group.findLayer(stacker.layer_id) for stacker in ordered]
        nodes = [one for one in nodes if one is not None and one.parent() is group]
        first, others = nodes[0], nodes[1:]
        group.insertChildNodes(group.children().index(first) + 1, [one.clone() for one in others])
        for one in others:
            group.removeChildNode(one)
        for one in group.children()[group.children().index(first) :][: len(nodes)]:
            one.setExpanded(False)  # the panel folds a moved layer without telling the node
            one.setExpanded(True)
        if utils.iface:  # the next run's results go above the active layer
            utils.iface.setActiveLayer(first.layer())

"""How the trees of involutions are drawn and stored."""

from typing import Any

from .._pictures.scenes import TreeVertex
from .._pictures.trees import Outline, TransitionTrees
from .._stored import recipe
from . import diagrams
from .listings import family_name
from .transitions import is_grassmannian


def _vertex(depth: int, y: Any, points: range) -> TreeVertex:
    arcs = [(point, y(point)) for point in points if point < y(point)]
    marked = [point for q in diagrams.visible_descents(y)[-1:] for point in (q, diagrams.visible_partners(y, q)[-1])]
    return TreeVertex(depth, str(y), arcs, marked, f"P{list(diagrams.shape(y))}" if is_grassmannian(y) else "")


class InvolutionTrees(TransitionTrees):
    """Trees whose labels are involutions of one family."""

    def describe(self, listed: Outline) -> tuple[range, list[TreeVertex]]:
        windows = [label._window for _, label in listed]
        points = range(min(y.start for y in windows), max(y.stop for y in windows))
        return points, [_vertex(depth, label._window, points) for depth, label in listed]

    def stored(self, listed: Outline) -> tuple[Any, ...]:
        plain = [(depth, label._window.cycles()) for depth, label in listed]
        return recipe(f"{family_name(listed[0][1]._window)}s", then=("_tree_from_stored", (plain,)))

"""Sage's permutations as lists that the notation layer reads."""

from typing import Any

from sage.combinat.permutation import Permutation
from sage.structure.element import Element


def is_group_element(value: Any) -> bool:
    """Return whether ``value`` belongs to a permutation group, without importing GAP to find out."""
    return isinstance(value, Element) and hasattr(value, "orbit") and hasattr(value.parent(), "domain")


def unwrapped(value: Any) -> Any:
    """Return the one-line notation of a Sage permutation or group element, and anything else as it is."""
    if isinstance(value, Permutation):
        return list(value)
    if not is_group_element(value):
        return value
    points = range(1, len(value.parent().domain()) + 1)
    if set(value.parent().domain()) != set(points):
        raise ValueError(f"the group must act on 1..{len(points)}")
    return [value(point) for point in points]

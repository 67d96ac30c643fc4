"""Tab follows the layout, also through rows that were added later."""

from collections.abc import Iterator
from itertools import pairwise
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QGridLayout, QLayout, QScrollArea, QSplitter, QTabWidget, QWidget


def _in_layout(layout: QLayout, widgets: list[QWidget]) -> Iterator[QWidget]:
    """Without `itemAt`, whose results PySide keeps after Qt has deleted them, and then crashes on."""
    inner = [child for child in layout.children() if isinstance(child, QLayout)]
    members: dict[int, QWidget | QLayout] = {layout.indexOf(each): each for each in widgets}
    members |= {layout.indexOf(each): each for each in inner}
    place: Any = layout.getItemPosition if isinstance(layout, QGridLayout) else None
    for index in sorted(members.keys() - {-1}, key=place):
        member = members[index]
        yield from _in_layout(member, widgets) if isinstance(member, QLayout) else stops(member)


def stops(widget: QWidget) -> Iterator[QWidget]:
    """What can take the focus, in reading order."""
    if isinstance(widget, QSplitter | QTabWidget):
        yield from [widget.tabBar()] if isinstance(widget, QTabWidget) else []
        for part in filter(None, map(widget.widget, range(widget.count()))):
            yield from stops(part)
    elif isinstance(widget, QScrollArea):
        yield from stops(inner) if (inner := widget.widget()) else ()
    elif widget.focusPolicy() & Qt.FocusPolicy.TabFocus:
        yield widget
    elif layout := widget.layout():
        yield from _in_layout(layout, [child for child in widget.children() if isinstance(child, QWidget)])


def order_tabs(root: QWidget) -> None:
    for first, second in pairwise(stops(root)):
        QWidget.setTabOrder(first, second)

"""Reads values off the window's plots."""

from PySide6.QtCore import QPointF


def hover(canvas, plot, x, y):
    return canvas.reading(plot.vb.mapViewToScene(QPointF(x, y)))


def friction_curves(window):
    return [
        trace.line.getData()[1] for trace in window.results["Curves"].plots.traces if trace.key == "friction"
    ]

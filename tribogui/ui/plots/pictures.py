"""Plots with their legends, painted into images, SVG and the pages of a report."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from PySide6.QtCore import QBuffer, QRectF, QSize, QSizeF
from PySide6.QtGui import QAbstractTextDocumentLayout, QImage, QPainter, QPalette, QPicture, QTextDocument
from PySide6.QtSvg import QSvgGenerator

from tribogui.export.svg import with_plain_strokes
from tribogui.project.text.files import write_atomically
from tribogui.ui.plots.canvas import Canvas
from tribogui.ui.widgets import theme

SUFFIXES = (".png", ".svg")
_SHARPNESS = 2


def plot_resolution() -> int:
    """The dots per inch that a device must have for a plot to be painted on it: 72 on a Mac, elsewhere 96.

    pyqtgraph records each axis as a `QPicture`. Qt stretches those, but not the curves, to any other.
    """
    return QPicture().logicalDpiX()


@dataclass(frozen=True)
class Picture:
    canvas: Canvas
    legend: str
    """Rich text."""

    def heading(self, width: float) -> QTextDocument:
        document = QTextDocument()
        document.setDefaultFont(self.canvas.font())
        document.setHtml(self.legend)
        document.setTextWidth(width)
        return document

    @property
    def size(self) -> QSize:
        plot = self.canvas.board.size()
        return plot + QSize(0, round(self.heading(plot.width()).size().height()))

    def paint(self, painter: QPainter) -> None:
        if painter.device().logicalDpiX() != plot_resolution():
            raise RuntimeError("At this resolution, the axes of a plot would not match its curves.")
        board = self.canvas.board
        size = QSizeF(self.size)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.fillRect(QRectF(0, 0, size.width(), size.height()), theme.base())
        context = QAbstractTextDocumentLayout.PaintContext()
        context.palette.setColor(QPalette.ColorRole.Text, theme.text())
        heading = self.heading(size.width())
        heading.documentLayout().draw(painter, context)
        items = [item for item in board.scene().items() if hasattr(item, "setExportMode")]
        for item in items:  # markers are then drawn as shapes, not as pixmaps
            item.setExportMode(True, {"antialias": True})
        board.scene().prepareForPaint()
        board.scene().render(
            painter,
            QRectF(0, size.height() - board.height(), board.width(), board.height()),
            board.sceneRect(),
        )
        for item in items:
            item.setExportMode(False)


@contextmanager
def _on_paper(picture: Picture) -> Iterator[Picture]:
    """Dark on white, whatever the window's colours."""
    if not theme.is_dark():
        yield picture
        return
    screen = theme.text().name(), theme.warning().name()
    try:
        with theme.on_paper():
            picture.canvas.recolour()
            picture.canvas.grab()  # settles the layout
            legend = picture.legend.replace(screen[0], theme.text().name()).replace(
                screen[1], theme.warning().name()
            )
            yield Picture(picture.canvas, legend)
    finally:
        picture.canvas.recolour()


def as_image(picture: Picture) -> QImage:
    with _on_paper(picture) as printed:
        image = QImage(printed.size * _SHARPNESS, QImage.Format.Format_RGB32)
        image.setDevicePixelRatio(_SHARPNESS)
        with QPainter(image) as painter:
            printed.paint(painter)
    return image


def save(picture: Picture, path: Path) -> None:
    buffer = QBuffer()
    buffer.open(QBuffer.OpenModeFlag.WriteOnly)
    if path.suffix.lower() != ".svg":
        as_image(picture).save(buffer, "PNG")  # type: ignore[call-overload]
        write_atomically(path, bytes(buffer.data().data()))
        return
    drawing = QSvgGenerator()
    drawing.setOutputDevice(buffer)
    drawing.setResolution(plot_resolution())
    drawing.setSize(picture.size)
    drawing.setViewBox(QRectF(0, 0, picture.size.width(), picture.size.height()))
    drawing.setTitle("TriboGUI")
    drawing.setDescription("")
    with _on_paper(picture) as printed, QPainter(drawing) as painter:
        printed.paint(painter)
    write_atomically(path, with_plain_strokes(bytes(buffer.data().data())))

"""A report is the same whatever resolution the screen claims: 72 dpi on a Mac, and often 120 on Linux."""

import json
import os
import subprocess
import sys

import pytest
import yaml
from builders import case
from pypdf import PdfReader
from PySide6.QtGui import QImage, QPainter
from pytest import approx

from tribogui.ui.plots.chart import ChartPlot
from tribogui.ui.plots.pictures import Picture

REPORT = """
import sys
from tribogui.ui.shell.application import create_application
application = create_application()
assert application.primaryScreen().logicalDotsPerInch() == int(sys.argv[1])
from tribogui.cli import main
sys.exit(main(["report", "curve.yaml", "--output", "report.pdf"]))
"""


def curve_end_and_label(path, text):
    """Where the curves of the left-hand plots end, and where a tick's label begins, in points."""
    page, ends, labels, is_coloured = PdfReader(path).pages[0], [], [], False

    def draw(operator, operands, matrix, _):
        nonlocal is_coloured
        if operator == b"SCN":
            is_coloured = operands[0] != operands[2]
        if operator == b"l" and is_coloured:
            ends.append(matrix[0] * float(operands[0]) + matrix[4])

    def write(written, matrix, text_matrix, *_):
        if written.strip() == text:
            labels.append(matrix[0] * text_matrix[4] + matrix[4])

    page.extract_text(visitor_operand_before=draw, visitor_text=write)
    return max(end for end in ends if end < page.mediabox.width / 2), min(labels)


@pytest.mark.slow
@pytest.mark.parametrize("dpi", [72, 96, 120])
def test_a_curve_ends_above_the_label_of_its_last_point(dpi, tmp_path):
    screen = {"name": "screen", "width": 1440, "height": 900, "logicalDpi": dpi, "logicalBaseDpi": dpi}
    (tmp_path / "screens.json").write_text(json.dumps({"screens": [screen]}))
    curve = case(sweep={"srr": {"from": "0 %", "to": "80 %", "points": 9}})
    (tmp_path / "curve.yaml").write_text(yaml.safe_dump({"format": 1, "cases": [curve]}))
    environment = os.environ | {"QT_QPA_PLATFORM": "offscreen:configfile=screens.json"}
    subprocess.run([sys.executable, "-c", REPORT, str(dpi)], cwd=tmp_path, env=environment, check=True)
    end, label = curve_end_and_label(tmp_path / "report.pdf", "80")
    assert end == approx(label + 5, abs=3)  # the label is about ten points wide


def test_a_plot_refuses_a_device_that_would_stretch_its_axes(qtbot):
    qtbot.addWidget(plot := ChartPlot())
    image = QImage(100, 100, QImage.Format.Format_RGB32)
    image.setDotsPerMeterX(2 * image.dotsPerMeterX())
    with QPainter(image) as painter, pytest.raises(RuntimeError, match="axes"):
        Picture(plot, "").paint(painter)

"""A list whose rows can be ticked."""

from collections.abc import Sequence

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QListWidget,
    QListWidgetItem,
)

from tribogui.ui.widgets.basic import tip


class TickList(QListWidget):
    def put(self, labels: Sequence[str]) -> None:
        self.clear()
        for label in labels:
            item = QListWidgetItem(label)
            item.setCheckState(Qt.CheckState.Checked)
            item.setToolTip(tip(label))
            self.addItem(item)

    def ticked(self) -> list[int]:
        return [row for row in range(self.count()) if self.item(row).checkState() == Qt.CheckState.Checked]

    def toggle_all(self) -> None:
        state = Qt.CheckState.Unchecked if self.ticked() else Qt.CheckState.Checked
        self.blockSignals(True)
        for row in range(self.count()):
            self.item(row).setCheckState(state)
        self.blockSignals(False)
        if self.count():
            self.itemChanged.emit(self.item(0))

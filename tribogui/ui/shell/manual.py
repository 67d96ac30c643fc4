"""The manual, from the files that ship with the program."""

import re

from PySide6.QtCore import Qt, QUrl
from PySide6.QtGui import QImage, QTextCursor
from PySide6.QtWidgets import QDialog, QLineEdit, QTextBrowser, QWidget

from tribogui.ui.widgets.basic import across, button, down
from triboresources import manual_folder

_PICTURE_WIDTH = 860


class Pages(QTextBrowser):
    def __init__(self) -> None:
        super().__init__()
        self.setOpenLinks(False)
        self.document().setDocumentMargin(14)
        self.anchorClicked.connect(self._follow)
        self.sourceChanged.connect(self._arrived)

    def _follow(self, link: QUrl) -> None:
        if link.isRelative() and (link.path().endswith(".md") or not link.path()):
            self.setSource(self.source().resolved(link))

    def _arrived(self, source: QUrl) -> None:
        """Markdown's headings have no anchors in Qt."""
        block = self.document().begin()
        while source.fragment() and block.isValid():
            anchor = re.sub(r"[^\w-]", "", block.text().lower().replace(" ", "-"))
            if block.blockFormat().headingLevel() and anchor == source.fragment():
                top = self.document().documentLayout().blockBoundingRect(block).top()
                self.verticalScrollBar().setValue(round(top))
                return
            block = block.next()

    def loadResource(self, kind: int, name: QUrl | str) -> object:
        if (file := QUrl(name).fileName()).endswith(".png"):
            image = QImage(str(manual_folder() / "pictures" / file))
            ratio = self.devicePixelRatioF()
            width = round(min(image.width(), _PICTURE_WIDTH) * ratio)
            image = image.scaledToWidth(width, Qt.TransformationMode.SmoothTransformation) if width else image
            image.setDevicePixelRatio(ratio)
            return image
        return super().loadResource(kind, name)


class Manual(QDialog):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle("TriboGUI manual")
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.pages = Pages()
        self.search = QLineEdit(placeholderText="Find on this page")
        buttons = button("Back", "", self.pages.backward), button("Guide", "", self.pages.home)
        for each in buttons:
            each.setAutoDefault(False)
        self.setLayout(down(across(*buttons, None, self.search), (self.pages, 1), margin=6))
        self.resize(_PICTURE_WIDTH + 80, 680)
        self.search.returnPressed.connect(self._find)
        self.pages.setSource(QUrl.fromLocalFile(manual_folder() / "guide.md"))

    def _find(self) -> None:
        if not self.pages.find(self.search.text()):
            self.pages.moveCursor(QTextCursor.MoveOperation.Start)
            self.pages.find(self.search.text())

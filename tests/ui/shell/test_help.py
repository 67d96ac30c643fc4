from PySide6.QtCore import QUrl


def test_help_shows_the_guide_with_its_pictures_and_follows_links(user):
    user.command("User guide")
    pages = user.dialog().pages
    assert "Compare two oils" in pages.toPlainText()
    assert not pages.loadResource(2, QUrl("pictures/window.png")).isNull()
    pages.anchorClicked.emit(QUrl("project-format.md#limits"))
    assert pages.toPlainText().startswith("Project files")
    assert pages.verticalScrollBar().value() > 0
    user.dialog().close()

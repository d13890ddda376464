"""Small builders that keep users' text plain and every control named."""

import html
from collections.abc import Callable, Mapping
from functools import cache
from typing import TypeVar

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import (
    QAction,
    QColor,
    QFont,
    QIcon,
    QKeyEvent,
    QKeySequence,
    QPainter,
    QPaintEvent,
    QPalette,
    QPixmap,
    QWheelEvent,
)
from PySide6.QtWidgets import (
    QApplication,
    QBoxLayout,
    QComboBox,
    QFrame,
    QHBoxLayout,
    QLabel,
    QLayout,
    QLineEdit,
    QMenu,
    QPushButton,
    QScrollArea,
    QVBoxLayout,
    QWidget,
)

from childmort_engine.findings import Severity
from childmort_engine.text import Label
from childmort_gui import theme

W = TypeVar("W", bound=QWidget)
STRETCH = None
Item = QWidget | QLayout | None


def label(text: Label = "", *, scale: float = 1, bold: bool = False, muted: bool = False, wrap: bool = False) -> QLabel:
    widget = QLabel()
    widget.setTextFormat(Qt.TextFormat.PlainText)
    widget.setText(str(text))
    widget.setWordWrap(wrap)
    if scale != 1 or bold:
        widget.setFont(scaled(widget.font(), scale, bold))
    if muted:
        widget.setForegroundRole(QPalette.ColorRole.PlaceholderText)
    return widget


def named(widget: W, name: Label) -> W:
    """Screen readers say the name."""
    widget.setAccessibleName(str(name))
    return widget


def label_for(field: QWidget, text: Label) -> QLabel:
    widget = label(text)
    widget.setBuddy(field)
    field.setAccessibleName(str(text))
    return widget


def problem_label() -> QLabel:
    """Explains a refused value in place. Use `show_problem`."""
    widget = label(wrap=True)
    palette = widget.palette()
    palette.setColor(QPalette.ColorRole.WindowText, QColor(theme.current().marks["error"]))
    widget.setPalette(palette)
    widget.hide()
    return widget


def show_problem(widget: QLabel, problem: object = "") -> None:
    widget.setText(str(problem))
    widget.setVisible(bool(str(problem)))


def scaled(font: QFont, scale: float, bold: bool = False) -> QFont:
    font = QFont(font)
    font.setPointSizeF(font.pointSizeF() * scale)
    font.setBold(bold)
    return font


def tooltip(*paragraphs: Label, wrap: bool = True) -> str:
    """Qt guesses whether a tooltip is markup, so it is always given markup with the text escaped."""
    style = "pre-wrap" if wrap else "pre"
    return "".join(f'<p style="white-space:{style}">{html.escape(text)}</p>' for text in map(str, paragraphs) if text)


def without_mnemonic(text: Label) -> str:
    return str(text).replace("&", "&&")


def button(text: Label, action: Callable[[], object] | None = None, help: Label = "") -> QPushButton:
    widget = QPushButton(without_mnemonic(text))
    widget.setAutoDefault(False)
    widget.setToolTip(tooltip(help))
    if action:
        widget.clicked.connect(lambda: action())
    return widget


def add_action(
    menu: QMenu, text: Label, action: Callable[[], object], shortcut: QKeySequence.StandardKey | str = ""
) -> QAction:
    item = menu.addAction(str(text))
    item.triggered.connect(lambda: action())
    if isinstance(shortcut, str):
        item.setShortcut(QKeySequence(shortcut))
    else:
        item.setShortcuts(shortcut)
    return item


def _filled(layout: QBoxLayout, items: tuple[Item, ...], margin: int, spacing: int) -> None:
    layout.setContentsMargins(margin, margin, margin, margin)
    layout.setSpacing(spacing)
    for item in items:
        if item is None:
            layout.addStretch()
        elif isinstance(item, QLayout):
            layout.addLayout(item)
        else:
            layout.addWidget(item)


def row(*items: Item, margin: int = 0, spacing: int = 6) -> QHBoxLayout:
    layout = QHBoxLayout()
    _filled(layout, items, margin, spacing)
    return layout


def column(*items: Item, margin: int = 0, spacing: int = 6) -> QVBoxLayout:
    layout = QVBoxLayout()
    _filled(layout, items, margin, spacing)
    return layout


def holding(layout: QLayout) -> QWidget:
    widget = QWidget()
    widget.setLayout(layout)
    return widget


def scrolling(content: QWidget) -> QScrollArea:
    area = QScrollArea()
    area.setWidget(content)
    area.setWidgetResizable(True)
    area.setFrameShape(QFrame.Shape.NoFrame)
    area.setFocusPolicy(Qt.FocusPolicy.NoFocus)
    content.setAutoFillBackground(False)
    area.viewport().setAutoFillBackground(False)
    return area


class Choices(QComboBox):
    """A drop-down list of codes. It calls `chosen` for the user's choices only."""

    def __init__(
        self, chosen: Callable[[str], object] | None = None, choices: Mapping[str, Label] | None = None
    ) -> None:
        super().__init__()
        self._choices: dict[str, Label] = {}
        self.setMaxVisibleItems(16)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.offer(choices or {})
        if chosen:
            self.activated.connect(lambda index: chosen(self.itemData(index)))

    @property
    def code(self) -> str:
        return self.currentData() or ""

    def offer(self, choices: Mapping[str, Label], current: str | None = None) -> None:
        if list(choices.items()) != list(self._choices.items()):
            self._choices = dict(choices)
            self.clear()
            for code, text in choices.items():
                self.addItem(str(text), code)
            self.view().setMinimumWidth(min(self.view().sizeHintForColumn(0) + 30, 600))
        if current is not None and current != self.currentData():
            self.setCurrentIndex(self.findData(current))

    def shrinkable(self, characters: int) -> "Choices":
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.setMinimumContentsLength(characters)
        return self

    def wheelEvent(self, event: QWheelEvent) -> None:
        # Scrolling past an option must not change it.
        event.ignore()


class ColumnChoices(Choices):
    """A file may have thousands of columns, so the list is filled only when the box is about to be used."""

    def __init__(self, chosen: Callable[[str], object], columns: Mapping[str, Label]) -> None:
        super().__init__(chosen)
        self._columns = columns
        self.shrinkable(16)

    def show_column(self, name: str) -> None:
        self.offer({**(self._columns if self.count() > 1 else {}), name: self._columns.get(name, name)}, name)

    def _fill(self) -> None:
        self.offer({**self._columns, self.code: self.currentText()}, self.code)

    def showPopup(self) -> None:
        self._fill()
        super().showPopup()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        self._fill()
        super().keyPressEvent(event)


def severity_icon(severity: Severity) -> QIcon:
    colours = theme.current()
    return _badge({"error": "×", "warning": "!", "note": "i"}[severity], colours.marks[severity], colours.base)


@cache
def _badge(sign: str, fill: str, ink: str) -> QIcon:
    pixmap = QPixmap(48, 48)
    pixmap.fill(Qt.GlobalColor.transparent)
    with QPainter(pixmap) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(QColor(fill))
        painter.drawEllipse(QRectF(2, 2, 44, 44))
        font = painter.font()
        font.setPixelSize(34)
        font.setBold(True)
        painter.setFont(font)
        painter.setPen(QColor(ink))
        painter.drawText(pixmap.rect(), Qt.AlignmentFlag.AlignCenter, sign)
    return QIcon(pixmap)


def finish_typing() -> None:
    """Commit a value that is still being typed, as leaving its field would."""
    field = QApplication.focusWidget()
    if isinstance(field, QLineEdit):
        field.clearFocus()


class ElidedLabel(QWidget):
    """A line or two that never widen or deepen their layout. The whole text is its tooltip."""

    def __init__(self, lines: int = 1) -> None:
        super().__init__()
        self._lines = lines
        self.text = ""
        self._severity: Severity | None = None
        self.setFixedHeight(lines * self.fontMetrics().lineSpacing() + 2)

    def show_text(self, text: str, severity: Severity | None = None) -> None:
        if (text, severity) != (self.text, self._severity):
            self.text, self._severity = text, severity
            self.setToolTip(tooltip(text))
            self.setAccessibleName(text)
            self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        colours = theme.current()
        with QPainter(self) as painter:
            painter.setPen(QColor(colours.marks[self._severity] if self._severity else colours.muted))
            room = self._lines * self.width() - (self._lines - 1) * 90  # wrapping wastes up to a word a line
            text = self.fontMetrics().elidedText(self.text, Qt.TextElideMode.ElideRight, room)
            painter.drawText(self.rect(), Qt.AlignmentFlag.AlignTop | Qt.TextFlag.TextWordWrap, text)

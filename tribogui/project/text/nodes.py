"""A document as a tree of text that remembers where each piece stood.

Nothing is converted on the way in: the schema decides whether `52100` or `NO` is a name.
"""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import TypeAlias

import numpy as np

from tribogui.project.text.errors import InputError, quoted, suggestion

MAX_DEPTH = 20
TOO_DEEP = f"nested deeper than the limit of {MAX_DEPTH} levels"

Content: TypeAlias = "str | list[Node] | dict[str, Node] | None"


def join(key: str, child: str) -> str:
    return f"{key}.{child[:60]}" if key else child[:60]


@dataclass(slots=True)
class Node:
    content: Content
    file: str = ""
    line: int | None = None
    key: str = ""

    def error(self, cause: str) -> InputError:
        return InputError(cause, self.file, self.line, self.key)

    def error_at(self, key: str, cause: str) -> InputError:
        """An error at a dotted key below this node, on the line of as much of it as exists."""
        node = self
        for part in key.split("."):
            children = node.content if isinstance(node.content, dict) else {}
            node = next((child for name, child in children.items() if name.casefold() == part), node)
        return InputError(cause, self.file, node.line, join(self.key, key))

    def text(self) -> str:
        if not isinstance(self.content, str):
            found = "nothing" if self.content is None else "a list or a group of keys"
            raise self.error(f"expected one value, found {found}")
        return self.content

    def items(self) -> "list[Node]":
        if not isinstance(self.content, list):
            raise self.error("expected a list, written as [a, b] or as lines that start with '- '")
        return self.content

    def entries(self) -> "dict[str, Node]":
        if self.content is None:
            return {}
        if not isinstance(self.content, dict):
            found = quoted(self.content) if isinstance(self.content, str) else "a list"
            raise self.error(f"expected 'key: value' pairs, found {found}")
        return self.content

    def fields(self, known: Iterable[str], required: Iterable[str] = ()) -> "dict[str, Node]":
        """The entries by their keys in lower case. A key without a value counts as left out."""
        known = list(known)
        found = {}
        for name, child in self.entries().items():
            if name.casefold() not in known:
                raise child.error(f"unknown key {quoted(name)}. {suggestion(name, known)}")
            if child.content is not None:
                found[name.casefold()] = child
        for name in required:
            if name not in found:
                raise self.error_at(name, "is missing")
        return found

    def one_of(self, known: Iterable[str], what: str) -> str:
        """The known name that this text spells, in any letter case."""
        names = {name.casefold(): name for name in known}
        word = self.text().strip()
        if word.casefold() not in names:
            raise self.error(f"unknown {what} {quoted(word)}. {suggestion(word, names.values())}")
        return names[word.casefold()]


def from_python(value: object, at: Node | None = None, depth: int = 0) -> Node:
    """Nodes for dictionaries, lists and plain values, which all take the place of `at`."""
    node = Node(None, at.file, at.line, at.key) if at else Node(None)
    if depth > MAX_DEPTH:
        raise node.error(TOO_DEEP)

    def child(item: object, key: str) -> Node:
        return from_python(item, Node(None, node.file, node.line, key), depth + 1)

    if isinstance(value, Mapping):
        node.content = {str(name): child(item, join(node.key, str(name))) for name, item in value.items()}
        if len({name.casefold() for name in node.content}) < len(value):
            raise node.error("has a duplicate key, in another letter case")
    elif isinstance(value, list | tuple | np.ndarray):
        node.content = [child(item, f"{node.key}[{index}]") for index, item in enumerate(value)]
    elif value is not None:
        node.content = str(value)
    return node

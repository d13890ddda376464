"""Brings resources/translations/*.ts up to date with the source.

python scripts/update_translations.py

New strings are marked unfinished, and strings that have gone are dropped. Edit the files with Qt Linguist, or as text.
"""

import ast
from pathlib import Path
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parents[1]
LANGUAGES = ("fr", "es", "pt")


def source_files() -> list[Path]:
    return sorted(path for package in ("childmort_engine", "childmort_gui") for path in (ROOT / package).rglob("*.py"))


def source_strings() -> dict[str, str]:
    """Each template given to `Text` or `tr`, with the first module that uses it."""
    strings: dict[str, str] = {}
    for path in source_files():
        calls = [node for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))) if isinstance(node, ast.Call)]
        for call in sorted(calls, key=lambda call: (call.lineno, call.col_offset)):
            if isinstance(call.func, ast.Name) and call.func.id in ("Text", "tr") and call.args:
                template = call.args[0]
                if isinstance(template, ast.Constant) and isinstance(template.value, str) and template.value:
                    strings.setdefault(template.value, path.relative_to(ROOT).with_suffix("").as_posix())
    return strings


def path_of(language: str) -> Path:
    return ROOT / "resources" / "translations" / f"childmort_{language}.ts"


def read_translations(language: str) -> dict[str, str]:
    messages = ElementTree.parse(path_of(language)).iter("message") if path_of(language).exists() else ()
    return {message.findtext("source", ""): message.findtext("translation", "") for message in messages}


def write_translations(language: str, translations: dict[str, str]) -> int:
    """Returns the number still unfinished."""
    root = ElementTree.Element("TS", version="2.1", language=language, sourcelanguage="en")
    root.append(ElementTree.Comment(" Model-translated. "))
    contexts: dict[str, ElementTree.Element] = {}
    strings = source_strings()
    for source, module in strings.items():
        if module not in contexts:
            contexts[module] = ElementTree.SubElement(root, "context")
            ElementTree.SubElement(contexts[module], "name").text = module
        message = ElementTree.SubElement(contexts[module], "message")
        ElementTree.SubElement(message, "source").text = source
        state = {} if translations.get(source) else {"type": "unfinished"}
        ElementTree.SubElement(message, "translation", state).text = translations.get(source)
    ElementTree.indent(root, " ")
    path_of(language).parent.mkdir(exist_ok=True)
    text = f'<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n{ElementTree.tostring(root, "unicode")}\n'
    path_of(language).write_text(text, encoding="utf-8", newline="\n")
    return sum(not translations.get(source) for source in strings)


if __name__ == "__main__":
    for each in LANGUAGES:
        print(f"{each}: {write_translations(each, read_translations(each))} unfinished")

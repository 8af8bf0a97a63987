"""Brings i18n/*.ts up to date with the `tr` calls in the code, and compiles them.

Translate the new entries with Qt Linguist, then run this again.
"""

from __future__ import annotations

import ast
import subprocess
from pathlib import Path
from xml.etree import ElementTree

from headless import ROOT

LANGUAGES = ("de", "fr")
NOTICE = "Model-translated. No forester who speaks the language has reviewed it."


def catalogue(language: str) -> Path:
    return ROOT / "i18n" / f"forest_sampler_{language}.ts"


def source_texts() -> dict[str, str]:
    """Each text, with the first file that uses it."""
    texts: dict[str, str] = {}
    for path in sorted((ROOT / "plugin").rglob("*.py")):
        tree = ast.parse(path.read_text(encoding="utf-8"))
        calls = [
            node
            for node in ast.walk(tree)
            if isinstance(node, ast.Call) and getattr(node.func, "id", "") == "tr"
        ]
        for call in sorted(calls, key=lambda node: (node.lineno, node.col_offset)):
            (text,) = call.args
            if not isinstance(text, ast.Constant):
                raise ValueError(f"{path}:{call.lineno}: tr takes one string literal")
            texts.setdefault(str(text.value), path.relative_to(ROOT).as_posix())
    return texts


def read(language: str) -> dict[str, str]:
    if not catalogue(language).exists():
        return {}
    messages = ElementTree.parse(catalogue(language)).iter("message")
    return {m.findtext("source", ""): m.findtext("translation", "") for m in messages}


def write(language: str, translations: dict[str, str]) -> None:
    root = ElementTree.Element("TS", version="2.1", language=language, sourcelanguage="en")
    root.append(ElementTree.Comment(f" {NOTICE} "))
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = "ForestSampler"
    for text, path in source_texts().items():
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "location", filename=f"../{path}")
        ElementTree.SubElement(message, "source").text = text
        state = {} if translations.get(text) else {"type": "unfinished"}
        ElementTree.SubElement(message, "translation", state).text = translations.get(text)
    ElementTree.indent(root, " ")
    heading = '<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n'
    text = f"{heading}{ElementTree.tostring(root, 'unicode')}\n"
    catalogue(language).write_text(text, encoding="utf-8")
    subprocess.run(["/usr/lib/qt5/bin/lrelease", catalogue(language)], check=True)


if __name__ == "__main__":
    for name in LANGUAGES:
        write(name, read(name))

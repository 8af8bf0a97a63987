"""Builds the ZIP that QGIS installs, and prints its path: `package.py [FOLDER]`."""

from __future__ import annotations

import configparser
import sys
import zipfile
from pathlib import Path

from headless import ROOT

CONTENTS = (
    "__init__.py",
    "metadata.txt",
    "LICENSE",
    "README.md",
    "plugin/**/*.py",
    "resources/**/*.*",
    "i18n/*.qm",
)


def package(folder: Path) -> Path:
    metadata = configparser.ConfigParser()
    metadata.read(ROOT / "metadata.txt", encoding="utf-8")
    folder.mkdir(parents=True, exist_ok=True)
    target = folder / f"forest_sampler-{metadata['general']['version']}.zip"
    with zipfile.ZipFile(target, "w", zipfile.ZIP_DEFLATED) as archive:
        for file in sorted(file for pattern in CONTENTS for file in ROOT.glob(pattern)):
            archive.write(file, Path("forest_sampler") / file.relative_to(ROOT))
    return target


if __name__ == "__main__":
    print(package(Path(sys.argv[1]) if len(sys.argv) > 1 else ROOT / "dist"))

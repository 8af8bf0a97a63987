"""Installs the ZIP into a QGIS profile of its own: `install_profile.py FOLDER`."""

from __future__ import annotations

import shutil
import sys
import zipfile
from pathlib import Path

from headless import ROOT
from package import package


def install(folder: Path, settings: str = "") -> Path:
    """Gives the profile's plugins folder. Start QGIS with `--profiles-path FOLDER`."""
    profile = folder / "profiles" / "default"
    plugins = profile / "python" / "plugins"
    shutil.rmtree(plugins / "forest_sampler", ignore_errors=True)
    with zipfile.ZipFile(package(folder)) as archive:
        archive.extractall(plugins)
    (profile / "QGIS").mkdir(exist_ok=True)
    for name in ("QGIS3.ini", "QGIS4.ini"):
        (profile / "QGIS" / name).write_text((ROOT / "scripts/QGIS3.ini").read_text() + settings)
    return plugins


if __name__ == "__main__":
    install(Path(sys.argv[1]))

"""Where the plugin's own files are."""

from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]


def icon_path(name: str = "forest-sampler") -> str:
    return str(ROOT / "resources" / "icons" / f"{name}.svg")

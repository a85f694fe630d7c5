"""Pinned releases of real packages. Only their Python files are unpacked, and none is ever imported."""

import subprocess
import sys
import tempfile
import zipfile
from pathlib import Path

RELEASES = {
    "metpy": "1.7.1",
    "pvlib": "0.16.1",
    "plasmapy": "2025.8.0",
    "fluids": "1.3.1",
    "astropy": "8.0.3",
    "django": "5.2.20",
}
FOLDER = Path(__file__).parents[1] / ".corpus"


def fetch(package: str) -> Path:
    """The folder that holds the package, downloaded on first use."""
    home = FOLDER / f"{package}-{RELEASES[package]}"
    if not home.is_dir():
        FOLDER.mkdir(exist_ok=True)
        with tempfile.TemporaryDirectory(dir=FOLDER) as scratch:
            download = ["download", "--quiet", "--no-deps", "--only-binary", ":all:", "--dest", scratch]
            subprocess.run([sys.executable, "-m", "pip", *download, f"{package}=={RELEASES[package]}"], check=True)
            unpacked = Path(scratch, "unpacked")
            with zipfile.ZipFile(next(Path(scratch).glob("*.whl"))) as wheel:
                sources = [name for name in wheel.namelist() if name.startswith(f"{package}/") and name.endswith(".py")]
                wheel.extractall(unpacked, sources)
            # Makes the folder a project of its own, out of reach of this repository's settings and .gitignore.
            (unpacked / "pyproject.toml").write_text("[tool.dimcheck]\n")
            (unpacked / ".git").mkdir()
            unpacked.rename(home)
    return home


def files_of(package: str) -> list[Path]:
    return sorted((fetch(package) / package).rglob("*.py"))


def lines_of(package: str) -> int:
    return sum(path.read_bytes().count(b"\n") for path in files_of(package))

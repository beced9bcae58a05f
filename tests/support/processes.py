"""Runs other programs, among them qgis_process with this checkout as its plugin."""

import subprocess
from pathlib import Path

LAUNCHER = Path(__file__).resolve().parents[2] / "scripts" / "qgis_process.sh"


def run(*command, succeeds=True, timeout=600, **options):
    """What the program printed, with its errors if it is meant to fail."""
    done = subprocess.run(command, capture_output=True, encoding="utf-8", timeout=timeout, check=False, **options)
    assert (done.returncode == 0) == succeeds, done.stdout + done.stderr
    return done.stdout if succeeds else done.stdout + done.stderr


def qgis_process(name, parameters, *flags, timeout=300, **options):
    """What the algorithm printed. A misspelt parameter fails the test."""
    words = [f"{key}={value}" for key, value in parameters.items()]
    output = run(LAUNCHER, *flags, "run", f"geonet:{name}", "--", *words, timeout=timeout, **options)
    assert "There is no parameter" not in output
    return output

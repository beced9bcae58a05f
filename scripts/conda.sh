#!/usr/bin/env bash
# Run a command with conda-forge's QGIS 3.44, whose Python and libraries are close to those on Windows and macOS:
#     scripts/conda.sh python -m pytest
# The first run builds the environment in $GEONET_CONDA with micromamba: 3 GB.
set -euo pipefail
cd "$(dirname "$0")/.."
prefix=${GEONET_CONDA:-/var/tmp/geonet-conda}
command -v micromamba >/dev/null || { echo "This needs micromamba on PATH." >&2; exit 1; }

if ! cmp -s requirements-dev.txt "$prefix/requirements-dev.txt"; then
    echo "Building QGIS 3.44 in $prefix"
    micromamba create --yes --quiet --prefix "$prefix" --override-channels --channel conda-forge \
        qgis=3.44 python=3.12 scipy shapely pip
    "$prefix/bin/python" -m pip install --quiet --disable-pip-version-check -r requirements-dev.txt
    cp requirements-dev.txt "$prefix/"
fi

# conda sets PROJ to download datum grids, and no result here should depend on the network.
exec micromamba run --prefix "$prefix" env PROJ_NETWORK=OFF QT_QPA_PLATFORM=offscreen "$@"

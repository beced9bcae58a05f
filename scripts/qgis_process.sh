#!/usr/bin/env bash
# qgis_process with this checkout as its GeoNet plugin, in a profile of its own.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
home=$(mktemp -d)
trap 'rm -rf "$home"' EXIT
mkdir -p "$home/plugins"
ln -s "$root" "$home/plugins/geonet"

# QGIS takes its Python from the first python3 on PATH, and Debian 12's qgis_process launcher is broken.
prefix=/usr
[ ! -x "${CONDA_PREFIX:-/none}/bin/qgis_process" ] || prefix=$CONDA_PREFIX
export PATH="$prefix/bin:$PATH" QT_QPA_PLATFORM=offscreen XDG_RUNTIME_DIR="$home"
export QGIS_PLUGINPATH="$home/plugins" QGIS_CUSTOM_CONFIG_PATH="$home" XDG_DATA_HOME="$home" XDG_CONFIG_HOME="$home"
program=$(command -v "$prefix/bin/qgis_process.bin" || command -v qgis_process)
"$program" plugins enable geonet >"$home/log" 2>&1 || { cat "$home/log" >&2; exit 1; }
"$program" "$@"

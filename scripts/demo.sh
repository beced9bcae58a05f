#!/usr/bin/env bash
# Adjust the simulated town through qgis_process, and draw the result.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
out=${1:-$root/build/demo}
mkdir -p "$out"
cd "$out"
rm -f town.gpkg adjusted.gpkg report.html map.png
table() { echo "ogr:dbname='$1.gpkg' table=\"$2\" (geom)"; }

"$root/scripts/qgis_process.sh" run geonet:example -- \
    OUTPUT_POINTS="$(table town simulated_points)" OUTPUT_OBSERVATIONS="$(table town simulated_observations)"
"$root/scripts/qgis_process.sh" run geonet:adjust -- \
    POINTS='town.gpkg|layername=simulated_points' OBSERVATIONS='town.gpkg|layername=simulated_observations' \
    OUTPUT_POINTS="$(table adjusted points)" OUTPUT_ELLIPSES="$(table adjusted ellipses)" \
    OUTPUT_RELATIVE="$(table adjusted relative)" OUTPUT_OBSERVATIONS="$(table adjusted observations)" \
    OUTPUT_REPORT=report.html
QT_QPA_PLATFORM=offscreen /usr/bin/python3 "$root/scripts/draw_map.py" "Simulated town network" map.png \
    'adjusted.gpkg|layername='{points,ellipses,observations}

echo
echo "GeoPackage: $PWD/adjusted.gpkg"
echo "Report:     $PWD/report.html"
echo "Map:        $PWD/map.png"

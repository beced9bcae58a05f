#!/usr/bin/env bash
# Run a command in Debian 13 (QGIS 3.40, numpy 2, shapely 2), in a clone of this checkout's last commit:
#     sudo scripts/debian13.sh make test
# The first run builds the system in $GEONET_DEBIAN13 with debootstrap: 2.5 GB, about five minutes.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
system=${GEONET_DEBIAN13:-/var/tmp/geonet-debian13}
[ "$(id -u)" -eq 0 ] || { echo "chroot needs root: run this with sudo." >&2; exit 1; }

# Mounts made in a namespace of our own vanish with it, however the script ends.
if [ -z "${GEONET_OWN_MOUNTS:-}" ]; then
    GEONET_OWN_MOUNTS=1 exec unshare --mount --propagation private "$0" "$@"
fi

if [ ! -e "$system/.bootstrapped" ]; then
    apt-get update -qq
    DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends debootstrap git >/dev/null
    mirror=$(apt-get indextargets --format '$(REPO_URI)' 'Label: Debian' 'Identifier: Packages' | sed -n 1p)
    [ -n "$mirror" ] || { echo "The apt sources name no Debian mirror." >&2; exit 1; }
    echo "Building Debian 13 in $system"
    debootstrap --variant=minbase --include=ca-certificates,make trixie "$system" "$mirror" >/dev/null
    touch "$system/.bootstrapped"
fi

# apt and pip reach the network as the host does.
for file in /etc/{resolv.conf,hosts,pip.conf,ssl/certs/ca-certificates.crt} "$HOME/.config/pip/pip.conf" \
    "${PIP_CERT:-}" "${SSL_CERT_FILE:-}"; do
    [ ! -f "$file" ] || install -D -m 644 "$file" "$system$file"
done
mount -t proc proc "$system/proc"
mount --rbind /dev "$system/dev"

# The tests look for the reference data beside the checkout.
mkdir -p "$system/src/shared"
[ ! -d "$root/../shared" ] || mount --bind -o ro "$root/../shared" "$system/src/shared"
rm -rf "$system/src/geonet"
git -c safe.directory="$root/.git" clone --quiet "$root" "$system/src/geonet"

env -u TMPDIR PATH=/usr/sbin:/usr/bin LANG=C.UTF-8 chroot "$system" \
    bash -c 'cd /src/geonet && scripts/setup.sh && "$@"' - "$@"

"""`python -m geonet_plugin` is the command `geonet`."""

from .command import main

if __name__ == "__main__":
    raise SystemExit(main())

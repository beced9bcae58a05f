"""numpy 1.x as it is on Windows: an integer array that was given no type has 32 bits."""

import importlib
import pkgutil
from types import SimpleNamespace

import numpy as np

# These return positions, whose type is that of a pointer on every system.
POSITIONS = {
    *("argmax", "argmin", "argpartition", "argsort", "argwhere", "bincount", "count_nonzero", "digitize"),
    *("flatnonzero", "lexsort", "nanargmax", "nanargmin", "nonzero", "ravel_multi_index", "searchsorted"),
}


def _is_wide(argument):
    if isinstance(argument, (list, tuple)):
        return any(map(_is_wide, argument))
    if isinstance(argument, (np.ndarray, np.generic)):
        return argument.dtype == np.int64
    return argument is np.int64 or (isinstance(argument, np.dtype) and argument == np.int64)


def _narrowed(function):
    def call(*arguments, **options):
        result = function(*arguments, **options)
        by_default = isinstance(result, np.ndarray) and result.dtype == np.int64
        return result.astype(np.int32) if by_default and not _is_wide([*arguments, *options.values()]) else result

    return call


def windows_numpy():
    """Methods of arrays cannot be replaced, so `astype(int)` is left to a check of the source."""
    names = {name: getattr(np, name) for name in dir(np) if not name.startswith("_")}
    functions = {name for name, item in names.items() if callable(item) and not isinstance(item, (type, np.ufunc))}
    return SimpleNamespace(**{**names, **{name: _narrowed(names[name]) for name in functions - POSITIONS}})


def narrow_the_engine(monkeypatch):
    engine, narrow = importlib.import_module("geonet.geonet_plugin"), windows_numpy()
    for found in pkgutil.walk_packages(engine.__path__, f"{engine.__name__}."):
        module = importlib.import_module(found.name)
        if getattr(module, "np", None) is np:
            monkeypatch.setattr(module, "np", narrow)

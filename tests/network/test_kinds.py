"""A kind of observation is handled or refused, never passed over."""

import importlib
import pkgutil

from geonet import geonet_plugin
from geonet.geonet_plugin.network.kinds import Kind
from geonet.geonet_plugin.tables.fields import observation_fields


def tables_by_kind():
    for found in pkgutil.walk_packages(geonet_plugin.__path__, f"{geonet_plugin.__name__}."):
        for name, table in vars(importlib.import_module(found.name)).items():
            if isinstance(table, dict) and any(isinstance(key, Kind) for key in table):
                yield name, table


def test_every_kind_is_in_every_table():
    tables = list(tables_by_kind())
    expected = "_TRAITS _EQUATIONS WEIGHTINGS _REDUCTIONS _FLATTENED CLUES _RISES _ELEMENTS _SYMBOLS"
    assert {name for name, _ in tables} >= set(expected.split())
    assert [(name, kind) for name, table in tables for kind in Kind if kind not in table] == []


def test_every_kind_has_its_fields():
    assert {name for kind in Kind for name in (kind.field, kind.sd_field)} <= {one.name for one in observation_fields()}

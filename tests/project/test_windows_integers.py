"""The results are the same where numpy's default integer has 32 bits, as in QGIS for Windows with numpy 1.x."""

import ast

import numpy as np
import pytest
from narrow_integers import narrow_the_engine, windows_numpy


def test_the_emulation_narrows_only_what_has_no_type():
    narrow = windows_numpy()
    untyped = [narrow.full(2, -1), narrow.arange(2), narrow.zeros(2, int), narrow.array([1]), narrow.cumsum([True])]
    typed = [narrow.full(2, -1, np.int64), narrow.flatnonzero([1]), narrow.append(narrow.zeros(1, np.int64), 1)]
    assert {array.dtype.itemsize for array in untyped} == {4}
    assert {array.dtype.itemsize for array in typed} == {8}


def test_the_tutorial_keeps_its_directions(toolbox, root, monkeypatch):
    narrow_the_engine(monkeypatch)
    examples = root / "examples"
    layers = toolbox.imported(examples / "simulated.gsi", MORE_FILES=[str(examples / "simulated-control.csv")])
    results = toolbox.run("adjust", **layers, OUTPUT_POINTS="memory:", OUTPUT_OBSERVATIONS="memory:")
    assert [row["kind"] for row in toolbox.rows(results["OUTPUT_OBSERVATIONS"])].count("direction") == 56


@pytest.mark.parametrize(
    ("name", "example"), [("adjust", 2), ("conditions", 2), ("closure", 3), ("preanalysis", 0), ("preanalysis", 3)]
)
def test_the_width_changes_no_result(toolbox, plugin, monkeypatch, name, example):
    outputs = plugin.provider.algorithm(name).destinationParameterDefinitions()
    layers = [output.name() for output in outputs if output.type() == "sink"]

    def run():
        results = toolbox.run(name, **toolbox.example(example), **dict.fromkeys(layers, "memory:"))
        rows = [{**row, "shape": row["shape"].asWkt()} for layer in layers for row in toolbox.rows(results[layer])]
        return results["VERDICT"], rows

    verdict, rows = run()
    narrow_the_engine(monkeypatch)
    assert rows
    assert run() == (verdict, rows)


def test_the_reference_networks_agree(toolbox, reference, monkeypatch):
    monkeypatch.syspath_prepend(reference.parent / "tools")
    from compare_reference import A_PRIORI, comparable, differences

    narrow_the_engine(monkeypatch)
    faults = {}
    for network, expected in comparable([reference / "gama"], basic=False):
        results = toolbox.run("adjust", **toolbox.imported(network), SCALE=A_PRIORI, OUTPUT_POINTS="memory:")
        faults[network.stem] = list(differences(results, toolbox.rows(results["OUTPUT_POINTS"]), expected))
    assert len(faults) == 87
    assert {name: found[0] for name, found in faults.items() if found} == {}


def test_keys_of_large_networks_do_not_overflow():
    from geonet.geonet_plugin.network.arrays import key_parts, ordered_key, pair_key

    first, second = np.array([2**31 - 1, 70_000, 0], np.int32), np.array([5, 2**31 - 1, 0], np.int32)
    assert ordered_key(first, second).tolist() == [a * 2**32 + b for a, b in zip(first.tolist(), second.tolist())]
    assert np.array_equal(key_parts(ordered_key(first, second)), [first, second])
    assert np.array_equal(pair_key(first, second), pair_key(second, first))


def untyped_integers(source):
    """Lines that give numpy Python's int as a type, or that shift by hand."""
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.BinOp) and isinstance(node.op, ast.LShift):
            yield node.lineno
        elif isinstance(node, ast.Call) and (
            ast.unparse(node.func).startswith("np.") or "astype" in ast.unparse(node.func)
        ):
            given = [*node.args, *(keyword.value for keyword in node.keywords)]
            yield from (node.lineno for item in given if isinstance(item, ast.Name) and item.id == "int")


def test_the_source_names_its_integer_types_and_makes_keys_in_one_place(root):
    assert list(untyped_integers("np.zeros(3, int)\nx.astype(int)\nx << 32\nnp.zeros(3, np.int64)")) == [1, 2, 3]
    paths = [path for folder in ("geonet_plugin", "algorithms") for path in (root / folder).rglob("*.py")]
    found = [path.name for path in paths for _ in untyped_integers(path.read_text(encoding="utf-8"))]
    assert found == ["arrays.py"]

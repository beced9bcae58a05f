"""The public names of a checkout, with their arguments. To record a release: python surface.py CHECKOUT > FILE"""

import ast
import dataclasses
import enum
import importlib
import inspect
import sys
from pathlib import Path


def arguments(member):
    """In order; ? marks those that may be left out. None for what is not called with arguments of ours."""
    member = getattr(member, "__func__", member)
    is_ours = inspect.isfunction(inspect.unwrap(member)) if callable(member) else False
    if inspect.isclass(member):
        is_ours = not issubclass(member, enum.Enum) and (
            inspect.isfunction(member.__init__) or issubclass(member, tuple)
        )
    if not is_ours:
        return None
    found = inspect.signature(member).parameters.values()
    free = (inspect.Parameter.VAR_POSITIONAL, inspect.Parameter.VAR_KEYWORD)
    return [one.name + ("" if one.default is one.empty else "?") for one in found if one.kind not in free]


def find(module, name):
    """A member such as Cells.texts. Raises AttributeError."""
    first, _, second = name.partition(".")
    owner = getattr(module, first)
    if not second:
        return owner
    return (
        owner.__members__[second]
        if second in getattr(owner, "__members__", ())
        else inspect.getattr_static(owner, second)
    )


def _defined(path):
    for node in ast.parse(path.read_text(encoding="utf-8")).body:
        if isinstance(node, (ast.FunctionDef, ast.ClassDef)):
            yield node.name
        elif isinstance(node, (ast.Assign, ast.AnnAssign)):
            targets = node.targets if isinstance(node, ast.Assign) else [node.target]
            yield from (name.id for target in targets for name in ast.walk(target) if isinstance(name, ast.Name))


def _members(module, path):
    for name in _defined(path):
        member = getattr(module, name, None)
        if not name.startswith("_") and hasattr(module, name):
            yield name
            if inspect.isclass(member) and member.__module__ == module.__name__:
                fields = member.__dataclass_fields__ if dataclasses.is_dataclass(member) else ()
                own = {*vars(member), *getattr(member, "__members__", ())} - {*fields}
                yield from (f"{name}.{one}" for one in sorted(own) if not one.startswith("_"))


def record(root):
    """A line for each module: its path, then each name with its arguments."""
    for path in sorted(path for folder in ("algorithms", "geonet_plugin") for path in (root / folder).rglob("*.py")):
        dotted = ".".join(path.relative_to(root).with_suffix("").parts).removesuffix(".__init__")
        module = importlib.import_module(f"geonet.{dotted}")
        taken = {name: arguments(find(module, name)) for name in _members(module, path)}
        print(dotted, *(name if names is None else f"{name}({','.join(names)})" for name, names in taken.items()))


if __name__ == "__main__":
    sys.path.insert(0, str(Path(sys.argv[1]) / "scripts"))
    importlib.import_module("checkout").as_package()
    record(Path(sys.argv[1]))

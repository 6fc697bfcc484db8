"""The inputs of a design by their paths, such as ("span", 0, "loads", 1, "P")."""

from functools import cache

from rccheck.rules.plugins import installed


@cache
def declared(kind):
    """Every input of a kind by its dotted name, with the fields of its tables."""

    def within(inputs, prefix):
        for each in inputs:
            yield prefix + each.name, each
            yield from within(each.fields, f"{prefix}{each.name}.")

    registry = installed()
    return dict(within(registry.inputs(registry.kind(kind)).values(), ""))


def stated(design, prefix=()):
    for name, value in design.items():
        yield (*prefix, name)
        for index, entry in enumerate(value if isinstance(value, list) else ()):
            if isinstance(entry, dict):
                yield from stated(entry, (*prefix, name, index))


def name_of(path):
    return ".".join(key for key in path if isinstance(key, str))


def value_at(design, path):
    for key in path:
        design = design[key]
    return design


def changed(design, path, value):
    """A copy with this value at the path. None leaves the input out."""
    key, *rest = path
    copy = design.copy()
    if rest or value is not None:
        copy[key] = changed(design[key], rest, value) if rest else value
    else:
        del copy[key]
    return copy

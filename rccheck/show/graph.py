"""A plan as a picture's source, in Mermaid or DOT."""

import json

import networkx as nx

from rccheck.model.errors import RccheckError
from rccheck.model.text import did_you_mean
from rccheck.rules.plan import Plan


def graph_source(plan: Plan, language: str, target: str | None = None) -> str:
    """Inputs are rounded, and checks are hexagons. With a target, only what that rests on."""
    graph = plan.graph
    if target and target not in graph:
        raise RccheckError(f"The plan has no {target}.{did_you_mean(target, graph)}")
    kept = nx.ancestors(graph, target) | {target} if target else {n for n, d in graph.degree if d}
    nodes = [node for node in graph if node in kept]
    edges = [(tail, head) for tail, head in graph.edges if tail in kept and head in kept]
    shapes = {n: 2 if n in plan.checks else int(n in plan.inputs) for n in nodes}
    if language == "dot":
        lines = [f"{json.dumps(n)} [shape={('box', 'oval', 'hexagon')[shapes[n]]}];" for n in nodes]
        lines += [f"{json.dumps(tail)} -> {json.dumps(head)};" for tail, head in edges]
        return "\n  ".join(["digraph plan {", "rankdir=LR;", *lines]) + "\n}\n"
    keys = {node: f"n{number}" for number, node in enumerate(nodes)}
    lines = [keys[n] + ('["%s"]', '(["%s"])', '{{"%s"}}')[shapes[n]] % n for n in nodes]
    lines += [f"{keys[tail]} --> {keys[head]}" for tail, head in edges]
    return "\n  ".join(["flowchart LR", *lines]) + "\n"

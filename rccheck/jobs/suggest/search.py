"""Finds the lightest variant that passes, or else the one nearest to passing."""

import math

import numpy as np

from rccheck.jobs.suggest.trials import Trials

# Rows that a search of every variant may work. Past this, one choice is varied at a time.
_MOST_ROWS = 3_000_000
_FIRST_BATCH, _MOST_SWEEPS = 2_048, 8


def lightest(trials: Trials) -> np.ndarray:
    sizes = [len(weights) for weights in trials.weights]
    # Neither end of the options is sure to lead to a pass, since too much steel fails too.
    starts = ([int(np.argsort(w)[int(len(w) * share)]) for w in trials.weights] for share in (0, 0.2, 0.5))
    best, least = np.zeros(len(sizes), int), (math.inf, math.inf)
    for start in starts:
        variant, score = _descend(trials, np.array(start))
        best, least = (variant, score) if score < least else (best, least)
        if least[0] == 0:
            break
    if trials.batch.plan.parts or math.prod(sizes) > _MOST_ROWS:
        return best
    return _exhaust(trials, sizes, best, least)


def _first(trials: Trials, variants: np.ndarray) -> tuple[np.ndarray, tuple[float, float]]:
    shortfall, weight = trials.shortfall(variants), trials.weight(variants)
    best = np.lexsort((weight, shortfall))[0]
    return variants[best], (float(shortfall[best]), float(weight[best]))


def _descend(trials: Trials, variant: np.ndarray) -> tuple[np.ndarray, tuple[float, float]]:
    """Takes the best option of each choice in turn, until none gains."""
    score, count, idle = (math.inf, math.inf), len(variant), 0
    for turn in range(_MOST_SWEEPS * count):
        weights = trials.weights[turn % count]
        # Once it passes, only a lighter option can gain.
        options = np.flatnonzero((score[0] > 0) | (weights <= weights[variant[turn % count]]))
        variants = np.tile(variant, (len(options), 1))
        variants[:, turn % count] = options
        found, better = _first(trials, variants)
        variant, score, idle = (found, better, 1) if better < score else (variant, score, idle + 1)
        if idle >= count:
            break
    return variant, score


def _exhaust(trials: Trials, sizes: list[int], best: np.ndarray, least: tuple[float, float]) -> np.ndarray:
    """Every variant that could be better, from the lightest up."""
    weights = sum(np.ix_(*trials.weights), np.zeros(sizes)).ravel()
    hopeful = np.flatnonzero(weights < (least[1] if least[0] == 0 else math.inf))
    hopeful = hopeful[np.argsort(weights[hopeful], kind="stable")][: _MOST_ROWS // len(trials.rows)]
    start, step = 0, _FIRST_BATCH
    while start < len(hopeful):
        variants = np.column_stack(np.unravel_index(hopeful[start : start + step], sizes))
        found, score = _first(trials, variants)
        best, least = (found, score) if score < least else (best, least)
        start, step = start + step, min(2 * step, 65_536)
        if least[0] == 0 and (start >= len(hopeful) or weights[hopeful[start]] >= least[1]):
            break
    return best

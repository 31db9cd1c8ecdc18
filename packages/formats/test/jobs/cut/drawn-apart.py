"""drawn-apart.py JOBS.json: for each job, what cut_ready.py finds, and how far its two drawings lie apart in millimetres.

A job has a `source`, a `result`, the `bridges` of the result, and either the source's `lines` or the `millimetres` of its
unit if it states none. DXF is read by ezdxf. The distances are sampled.
"""
import json
import os
import sys

sys.dont_write_bytecode = True
sys.path.insert(0, os.path.join(os.path.dirname(__file__), "../../../../../bench/peers"))

import cut_ready
import numpy as np
from ezdxf import recover
from ezdxf.path import from_hatch, make_path
from scipy.spatial import cKDTree

SAG = 0.0005
STEP = 1.0


def points_of(entity, sag):
    """Polylines along an entity. Arcs are flattened as arcs, since a path would first make cubics of them."""
    kind = entity.dxftype()
    if kind in ("ARC", "CIRCLE"):
        return [entity.flattening(min(sag, entity.dxf.radius / 4))] if entity.dxf.radius > 0 else []
    if kind in ("ELLIPSE", "SPLINE"):
        return [entity.flattening(sag)]
    if kind == "LINE":
        return [[entity.dxf.start, entity.dxf.end]]
    if kind in ("LWPOLYLINE", "POLYLINE"):
        if entity.has_arc:
            return [line for own in entity.virtual_entities() for line in points_of(own, sag)]
        return [make_path(entity).flattening(sag)]
    return [path.flattening(sag) for path in from_hatch(entity)] if kind == "HATCH" else []


def lines_of(path, millimetres=1):
    document = recover.readfile(path)[0]
    scale = cut_ready.MILLIMETRES.get(document.units, millimetres)
    entities = cut_ready.drawn(document, document.modelspace())
    lines = (line for entity, *_ in entities for line in points_of(entity, SAG / scale))
    return [np.array([complex(p.x, p.y) for p in line]) * scale for line in lines], scale


def steps_of(lines):
    """The starts and the ends of steps of at most STEP along some polylines."""
    a, b = np.concatenate([z[:-1] for z in lines]), np.concatenate([z[1:] for z in lines])
    counts = 1 + (abs(b - a) / STEP).astype(int)
    way = np.repeat((b - a) / counts, counts)
    start = np.repeat(a, counts) + way * (np.arange(counts.sum()) - np.repeat(counts.cumsum() - counts, counts))
    return start, start + way


def farthest(lines, others):
    """How far some polylines get from the others, and where."""
    (p, q), (a, b) = steps_of(lines), steps_of(others)
    probes = np.concatenate([p, q, (p + q) / 2])
    tree = cKDTree(cut_ready.rows((a + b) / 2))

    def distances(points, count):
        near = tree.query(cut_ready.rows(points), k=list(range(1, min(count, len(a)) + 1)))[1]
        way, offset = (b - a)[near], points[:, None] - a[near]
        share = np.clip((offset * way.conj()).real / np.maximum(abs(way) ** 2, 1e-30), 0, 1)
        return abs(offset - share * way).min(axis=1)

    found = distances(probes, 3)
    # The nearest step need not have the nearest middle.
    for count, above in ((24, 0.015), (600, 0.02)):
        again = np.flatnonzero(found > above)[: 2_000_000 // count]
        found[again] = distances(probes[again], count)
    return {"distance": found.max(), "at": [probes[found.argmax()].real, probes[found.argmax()].imag]}


def measure(job):
    result, scale = lines_of(job["result"])
    as_lines = lambda lines, factor=1: [factor * np.array([complex(*point) for point in line]) for line in lines]
    source = as_lines(job["lines"]) if "lines" in job else lines_of(job["source"], job["millimetres"])[0]
    source = [z for z in source if len(z) > 1]
    return {
        "obstacles": cut_ready.obstacles(job["source"], job["result"]),
        "lost": farthest([z for z in source if cut_ready.length(z) > 0.002], result),
        "added": farthest(result, source + as_lines(job["bridges"], scale)),
    }


with open(sys.argv[1]) as file:
    print(json.dumps([measure(job) for job in json.load(file)]))

#!/usr/bin/python3
"""What fontTools finds in a converted font, beside its original. Prints JSON.

usage: check-font.py ORIGINAL CONVERTED [STRIDE | GLYPH]
"""
import json
import math
import sys

import numpy as np
from fontTools.misc.bezierTools import calcCubicBounds, calcQuadraticBounds
from fontTools.pens.basePen import BasePen
from fontTools.ttLib import TTFont
from scipy.spatial import cKDTree

REWRITTEN = {"CFF ", "VORG", "DSIG", "glyf", "loca", "gasp", "head", "hhea", "hmtx", "vhea", "vmtx", "maxp", "post"}


class Pen(BasePen):
    """Contours as lists of Bézier segments."""

    def __init__(self, glyphs):
        super().__init__(glyphs)
        self.contours = []

    def _moveTo(self, point):
        self.start = point
        self.contours.append([])

    def add(self, *points):
        if any(point != self._getCurrentPoint() for point in points):
            self.contours[-1].append([self._getCurrentPoint(), *points])

    _lineTo = _qCurveToOne = _curveToOne = add

    def _closePath(self):
        self.add(self.start)


def contours_of(glyphs, name):
    pen = Pen(glyphs)
    glyphs[name].draw(pen)
    return [contour for contour in pen.contours if contour]


def flatten(contour):
    """Points at most about two units apart."""
    parts = []
    for segment in contour:
        points, degree = np.array(segment, float), len(segment) - 1
        t = np.linspace(0, 1, 12 + int(np.abs(np.diff(points, axis=0)).sum() / 2), endpoint=False)[:, None]
        parts.append(sum(math.comb(degree, i) * t**i * (1 - t) ** (degree - i) * p for i, p in enumerate(points)))
    return np.concatenate(parts + [parts[0][:1]])


def stray(points, line):
    nearest = cKDTree(line).query(points, k=6)[1]
    first = np.clip(np.concatenate([nearest - 1, nearest], axis=1), 0, len(line) - 2)
    chord, offset = line[first + 1] - line[first], points[:, None] - line[first]
    share = np.clip((offset * chord).sum(2) / ((chord**2).sum(2) + 1e-30), 0, 1)
    return np.linalg.norm(offset - share[..., None] * chord, axis=2).min(1).max()


def leg(points):
    return next(complex(*point) - complex(*points[0]) for point in points if point != points[0])


def nodes_of(contour):
    """Each node, with the directions in which the contour leaves it."""
    return [(after[0], leg(before[::-1]), leg(after)) for before, after in zip(contour[-1:] + contour, contour)]


def turn(back, ahead):
    return abs(math.degrees(np.angle(-ahead / back)))


def box_of(contour):
    bounds = {3: calcQuadraticBounds, 4: calcCubicBounds, 2: lambda a, b: calcQuadraticBounds(a, a, b)}
    boxes = np.array([bounds[len(segment)](*segment) for segment in contour])
    return [*boxes[:, :2].min(0), *boxes[:, 2:].max(0)]


def paired(before, after):
    """A composite has the contours of each component together, so they are paired by their boxes."""
    assert len(before) == len(after)
    left = [(np.array(box_of(contour)), contour) for contour in after]
    for contour in before:
        box = box_of(contour)
        yield contour, left.pop(min(range(len(left)), key=lambda i: np.abs(left[i][0] - box).max()))[1]


def check_nodes(before, after, found):
    kept = nodes_of(after)
    for point, back, ahead in nodes_of(before):
        same = [node for node in kept if node[0] == tuple(math.floor(x + 0.5) for x in point)]
        if not same:
            found["cornersLost" if turn(back, ahead) > 10.01 else "smoothNodesLost"] += 1
        elif len(same) == 1:
            _, new_ahead, new_back = same[0]
            for old, new in ((back, new_back), (ahead, new_ahead)):
                found["levelsLost"] += (old.real == 0 and new.real != 0) or (old.imag == 0 and new.imag != 0)
            if turn(back, ahead) < 1:
                found["worstKink"] = max(found["worstKink"], turn(new_back, new_ahead))


def main(original, converted, chosen="1"):
    old, new = TTFont(original), TTFont(converted, checkChecksums=0 if converted.endswith("2") else 2)
    old_glyphs, new_glyphs = old.getGlyphSet(), new.getGlyphSet()
    pairs = list(zip(old.getGlyphOrder(), new.getGlyphOrder(), strict=True))
    found = dict(distance=0, worstKink=0, cornersLost=0, smoothNodesLost=0, levelsLost=0, extremesMoved=0, notReversed=0)
    found["tablesChanged"] = [tag for tag in set(old.reader.keys()) - REWRITTEN if old.reader[tag] != new.reader[tag]]
    found["namesChanged"] = sum(a != b for a, b in pairs)
    found["advancesChanged"] = sum(old["hmtx"][a][0] != new["hmtx"][b][0] for a, b in pairs)
    found["points"] = sum(len(getattr(new["glyf"][b], "coordinates", [])) for _, b in pairs)
    found["composites"] = sum(new["glyf"][b].isComposite() for _, b in pairs)
    seen = set()
    for a, b in pairs[:: int(chosen)] if chosen.isdigit() else [(chosen, chosen)]:
        for before, after in paired(contours_of(old_glyphs, a), contours_of(new_glyphs, b)):
            shape = b"".join((np.concatenate(contour, dtype=float) - before[0][0]).tobytes() for contour in (before, after))
            if shape in seen:
                continue
            seen.add(shape)
            p, q = flatten(before), flatten(after)
            found["distance"] = max(found["distance"], stray(p, q), stray(q, p))
            areas = [(line[:-1, 0] * line[1:, 1] - line[:-1, 1] * line[1:, 0]).sum() for line in (p, q)]
            found["notReversed"] += bool(areas[0] * areas[1] > 0 and abs(areas[0]) > 100)
            found["extremesMoved"] += sum(bool(x == round(x) and abs(x - y) > 1e-9) for x, y in zip(box_of(before), box_of(after)))
            check_nodes(before, after, found)
    print(json.dumps(found))


main(*sys.argv[1:])

#!/usr/bin/python3
"""ezdxf_peer.py INPUT OUTPUT [INPUT OUTPUT]... TOLERANCE: loads each DXF, flattens the splines of its model space into
polylines, and saves it."""

import sys

import ezdxf
from ezdxf import recover

*paths, tolerance = sys.argv[1:]
for source, result in zip(paths[::2], paths[1::2]):
    try:
        document = ezdxf.readfile(source)
    except ezdxf.DXFStructureError:
        document = recover.readfile(source)[0]
    space = document.modelspace()
    for spline in space.query("SPLINE"):
        points = [(point.x, point.y) for point in spline.flattening(float(tolerance))]
        space.add_lwpolyline(points, dxfattribs={"layer": spline.dxf.layer})
        spline.destroy()
    space.purge()
    document.saveas(result)

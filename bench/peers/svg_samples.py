#!/usr/bin/python3
"""Writes seeded SVG files as matplotlib and potrace make them, into FOLDER/matplotlib and FOLDER/potrace.

usage: svg_samples.py FOLDER        Needs Debian's potrace, python3-matplotlib and python3-pil.
"""
import io
import os
import subprocess
import sys

import matplotlib
import numpy as np
from PIL import Image

matplotlib.use("svg")
matplotlib.rcParams["svg.hashsalt"] = "samples"
import matplotlib.pyplot as plt

random = np.random.default_rng(1)
x = np.linspace(0, 10, 400)
u, v = np.meshgrid(np.linspace(-3, 3, 60), np.linspace(-2, 2, 50))
hills = np.sin(1.3 * u) * np.cos(2 * v) + np.exp(-u * u - v * v)
PLOTS = {
    "waves": lambda axes: axes.plot(x, np.sin(x), x, np.cos(2 * x) * np.exp(-x / 4), "--"),
    "bands": lambda axes: axes.contourf(u, v, hills, 10),
    "levels": lambda axes: axes.contour(u, v, hills, 10),
    "walk": lambda axes: axes.plot(np.cumsum(random.normal(size=600))),
    "dots": lambda axes: axes.scatter(*random.normal(size=(2, 80))),
    "ribbon": lambda axes: axes.fill_between(x, np.sin(x), np.sin(x) + 1 + x / 9),
    "pie": lambda axes: axes.pie([3, 4, 5, 2]),
    "bars": lambda axes: axes.hist(random.normal(size=500), 20),
}

if len(sys.argv) != 2:
    sys.exit(__doc__)
for name in ("matplotlib", "potrace"):
    os.makedirs(os.path.join(sys.argv[1], name), exist_ok=True)
for name, plot in PLOTS.items():
    figure, axes = plt.subplots()
    plot(axes)
    axes.set_title(f"A figure of {name}")
    figure.savefig(os.path.join(sys.argv[1], "matplotlib", f"{name}.svg"), metadata={"Date": None})
for side in range(8, 24, 2):
    noise = Image.fromarray((255 * random.random((side, side))).astype("uint8")).resize((500, 500), Image.BICUBIC)
    bitmap = io.BytesIO()
    noise.point(lambda grey: 255 * (grey > 128)).convert("1").save(bitmap, "PPM")
    subprocess.run(["potrace", "-s", "-o", os.path.join(sys.argv[1], "potrace", f"blots-{side}.svg")], input=bitmap.getvalue(), check=True)

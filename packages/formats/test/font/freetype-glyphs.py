#!/usr/bin/python3
"""The first glyphs of some fonts as FreeType draws them: box and advance in font units, and ink. Prints JSON.

usage: freetype-glyphs.py GLYPHS FONT...
"""
import json
import sys

import freetype


def measure(face, glyph):
    # With the font's own hints first, which fails if a program does.
    face.set_pixel_sizes(0, 16)
    face.load_glyph(glyph, freetype.FT_LOAD_NO_AUTOHINT | freetype.FT_LOAD_PEDANTIC)
    face.set_pixel_sizes(0, 100)
    face.load_glyph(glyph, freetype.FT_LOAD_NO_HINTING | freetype.FT_LOAD_RENDER)
    ink = sum(face.glyph.bitmap.buffer)
    face.set_pixel_sizes(0, face.units_per_EM)
    face.load_glyph(glyph, freetype.FT_LOAD_NO_HINTING)
    box = face.glyph.outline.get_bbox()
    return dict(box=[x / 64 for x in (box.xMin, box.yMin, box.xMax, box.yMax)], advance=face.glyph.advance.x / 64, ink=ink)


faces = map(freetype.Face, sys.argv[2:])
print(json.dumps([[measure(face, glyph) for glyph in range(min(int(sys.argv[1]), face.num_glyphs))] for face in faces]))

#!/usr/bin/python3
"""A CFF font to TrueType with FontForge, which takes no tolerance.

usage: fontforge_peer.py IN.otf OUT.ttf
"""
import sys

import fontforge

fontforge.open(sys.argv[1]).generate(sys.argv[2], flags=("opentype", "no-hints", "omit-instructions"))

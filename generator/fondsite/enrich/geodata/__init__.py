"""Reads the open geodata in full: footprints, previews, GeoJSON and the text of attributes."""

"""Extents in WGS 84."""

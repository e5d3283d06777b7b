"""Dates as archivists write them, turned into the days that they cover."""

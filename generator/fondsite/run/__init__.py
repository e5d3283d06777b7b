"""Runs the stages: over all sources, in worker processes, into the output folder."""

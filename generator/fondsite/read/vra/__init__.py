"""VRA Core 4: collections, works and images."""

"""The open files of packages: their copies, their viewer, their IIIF manifests and their provenance."""

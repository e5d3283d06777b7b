"""What a build tells the archivist. It names held material, so none of it goes into the site."""

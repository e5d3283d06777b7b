"""Pages for authority records, and the indexes of names, places and subjects."""

"""The first stage: each format becomes one model, with all that the source says."""

"""The third stage: what can be worked out from open files."""

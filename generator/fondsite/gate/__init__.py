"""The second stage, and the only code that decides access."""

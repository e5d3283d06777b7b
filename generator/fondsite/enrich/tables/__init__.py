"""The rows of open tables, as the files that a browser loads."""

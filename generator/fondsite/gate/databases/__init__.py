"""Which tables, columns and rows of a package's databases are published."""

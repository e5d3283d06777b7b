"""What the pages of a database and of its tables show."""

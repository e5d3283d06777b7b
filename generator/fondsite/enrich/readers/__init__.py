"""A reader for each format. They run only in the sandbox, and each imports its library when it is needed."""

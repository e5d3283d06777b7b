"""Archived databases: SIARD 1.0 to 2.2, and SIARD-DK."""

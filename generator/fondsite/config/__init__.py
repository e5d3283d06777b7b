"""The settings of a site: `fondsite.toml`."""

"""The search index. docs/index-format.md describes its files, and `assets/search/` reads them."""

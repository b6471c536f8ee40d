"""Sizing profile rails: what `life`, `select` and `axis` share."""

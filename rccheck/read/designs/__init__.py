"""A design in TOML, or the same data as a dict."""

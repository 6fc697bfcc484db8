"""A user's file: its name, its encoding, and TOML."""

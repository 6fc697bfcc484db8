"""A beam's bars, flanges, bracing and ties."""

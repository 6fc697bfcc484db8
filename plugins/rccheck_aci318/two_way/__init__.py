"""Two-way floors, by the Direct Design Method."""

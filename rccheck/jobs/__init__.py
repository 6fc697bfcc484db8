"""What a user asks for: check, compare, suggest, edit."""

"""The lightest reinforcement that passes."""

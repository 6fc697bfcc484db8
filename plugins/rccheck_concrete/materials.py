"""The inputs that describe concrete and steel, by their public names."""

from rccheck_concrete.inputs import COVER, EXPOSURE, FC, FY, FYT

__all__ = ["COVER", "EXPOSURE", "FC", "FY", "FYT"]

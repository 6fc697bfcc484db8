"""The words of the refusals that several kinds make. Each is filled in by `format`."""

NOT_LESS = "{} must be less than {}. Are they swapped, or in different units?"
NARROW_FLANGE = "{} is the flange's whole width, the web included, so it cannot be less than b."
BARS_DO_NOT_FIT = "The cover and the bars do not fit in this {}. See h, cover and their units."
TOO_MUCH_STEEL = "This is more steel than the {} has room for. Is the unit right?"

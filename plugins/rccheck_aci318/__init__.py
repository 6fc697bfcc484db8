"""The provisions of ACI 318, from the 1971 edition on. The EIT standards choose among them too."""

from rccheck import Chapter, hookimpl

_OF_EVERY_KIND = ("general", "flexure", "detailing", "shear", "deflection", "torsion")
_OF_SOME_KINDS = {
    "continuous": ("continuous_beam",),
    "one_way": ("one_way_slab", "flat_slab"),
    "punching": ("slab_column", "flat_slab"),
    "two_way": ("flat_slab",),
    "prestress": ("prestressed_beam",),
}


@hookimpl
def rccheck_chapters() -> list[Chapter]:
    topics = dict.fromkeys(_OF_EVERY_KIND, ()) | _OF_SOME_KINDS
    return [Chapter(f"{__name__}.{topic}", serves=kinds) for topic, kinds in topics.items()]

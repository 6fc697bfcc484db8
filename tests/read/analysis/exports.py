"""A schedule and its forces. By hand, 3DB20 here carries 17.2 t-m, and 2DB16 7.7 t-m."""

import rccheck

SECTION = "30,60,4,240,SD40,RB9@0.20,6,both_ends_continuous"
NAMES = "b [cm],h [cm],cover [cm],fc [ksc],fy,stirrups,span [m],support"
SCHEDULE = f"id,bottom,top,{NAMES}\nB1,3DB20,3DB20,{SECTION}\n"
ETABS = """\
TABLE:  Element Forces - Beams
Story,Beam,Unique Name,Output Case,Case Type,Step Type,Station,P,V2,V3,T,M2,M3
,,,,,,m,tonf,tonf,tonf,tonf-m,tonf-m,tonf-m
"""
T_M = 9_806_650


def row(station, M, V=5, *, story="Story2", label="B1", case="ULS", step="", P=0, T=0, M2=0):
    sort = "LinStatic" if case == "Dead" else "Combination"
    frame = f"{story},{label},{story[-1]}0{label[-1]}"
    return f"{frame},{case},{sort},{step},{station},{P},{V},0,{T},{M2},{M}\n"


def span(M, V=5, **others):
    """The same actions from end to end."""
    return row(0, M, V, **others) + row(6, M, V, **others)


BEAM = row(0, -14, -9) + row(3, 9, 0) + row(6, -12, 11)


def checked(folder, forces, schedule=SCHEDULE, ruleset="eit1008-38", name="forces.csv", **options):
    (folder / "frames.csv").write_text(schedule)
    if forces is not None:
        (folder / name).write_text(forces)
    return rccheck.check(folder / "frames.csv", ruleset, forces=folder / name, **options)


def strength(result, topic="flexure"):
    return result.members[0].check(f"{topic}.strength")

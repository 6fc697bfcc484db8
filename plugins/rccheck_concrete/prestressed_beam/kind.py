"""The kind itself, and the stations that a whole span is checked at."""

from rccheck import Clause, Column, Kind, Text, clause, find
from rccheck_aci318.general import provisions as general
from rccheck_aci318.general import scope
from rccheck_aci318.shear import provisions as shear
from rccheck_concrete.beam import geometry as beam_geometry
from rccheck_concrete.beam import readings, reinforcement
from rccheck_concrete.beam import slips as beam_slips
from rccheck_concrete.not_covered import NOT_COVERED
from rccheck_concrete.prestressed_beam import geometry, slips, span, stations, tendon
from rccheck_concrete.prestressed_beam.inputs import HANDED_DOWN, MEMBER_INPUTS, SECTION_INPUTS, E
from rccheck_concrete.prestressed_beam.picture import prestressed_pictures


@clause(E, evidence="calculated")
def station_eccentricity(
    e_mid: Column, span: Column, x: Column, profile: Column = "straight", e_end: Column = 0.0
) -> Column:
    return stations.section_eccentricity(profile, e_mid, span, x, e_end)


_SECTION_CLAUSES = (
    *find(Clause, geometry, tendon, span),
    beam_geometry.stirrup_diameter,
    reinforcement.stirrup_legs,
    reinforcement.stirrup_spacing,
    reinforcement.stirrup_area,
    reinforcement.stirrup_strength,
)
_PROVISIONS = (
    *general.MATERIALS,
    *(shear.SHEAR_STRENGTH, shear.SHEAR_SECTION, shear.MIN_STIRRUPS_BY_CONCRETE, shear.LEG_SPACING),
)
# It has no support condition, so it takes only these of the rules for deep beams.
_DEEP = [each.id for each in (scope.deep_by_span, scope.deep_beam, scope.short_shear_span, scope.not_deep)]
_DRAWS_ON = (*general.DESIGN_VALUES, shear.ROOT_STRENGTH_CAPPED, shear.STIRRUP_SPACING)

PRESTRESSED_BEAM = Kind(
    "prestressed_beam",
    "A prestressed beam in shear and torsion, at one section or along a simple span",
    "คานคอนกรีตอัดแรงรับแรงเฉือนและแรงบิด",
    inputs=(*MEMBER_INPUTS, *SECTION_INPUTS),
    clauses=(
        *_SECTION_CLAUSES,
        *find(Clause, stations, slips),
        reinforcement.legs_unclear,
        reinforcement.two_legs,
        reinforcement.round_stirrup_grade,
        reinforcement.stirrup_grade,
        reinforcement.unmarked_stirrups,
        reinforcement.plain_stirrups,
        reinforcement.legs_do_not_fit,
        readings.below_own_weight,
        beam_slips.cover_fills_width,
        beam_slips.flange_too_narrow,
        beam_slips.flange_too_thick,
        beam_slips.half_a_flange,
    ),
    provisions=_PROVISIONS,
    draws_on=_DRAWS_ON,
    borrows=_DEEP,
    not_covered=(
        Text("flexural strength of a prestressed beam", "กำลังดัดของคานอัดแรง"),
        Text("service stresses, losses and deflection", "หน่วยแรงขณะใช้งาน การสูญเสียแรงอัด และการแอ่นตัว"),
        Text("the transfer length and anchorage zones", "ระยะถ่ายแรงและบริเวณสมอยึด"),
        Text("ducts and openings in the web", "ท่อร้อยลวดและช่องเปิดในเอว"),
        Text("composite action with a topping", "พฤติกรรมเชิงประกอบกับคอนกรีตทับหน้า"),
        *NOT_COVERED,
    ),
    pictures=prestressed_pictures,
    sized_by=("b", "h"),
    example_ruleset="eit1008-38+zia-hsu",
)

PRESTRESSED_STATION = Kind(
    stations.STATION,
    "One station along a prestressed span",
    "หน้าตัดหนึ่งตามช่วงคานอัดแรง",
    inputs=(*MEMBER_INPUTS, *SECTION_INPUTS, *HANDED_DOWN),
    clauses=(*_SECTION_CLAUSES, station_eccentricity, slips.prestress_crushes_face, slips.no_prestress),
    provisions=_PROVISIONS,
    draws_on=_DRAWS_ON,
    borrows=_DEEP,
    part_only=True,
    ruled_as=PRESTRESSED_BEAM.name,
)

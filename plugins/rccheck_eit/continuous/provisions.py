"""What a beam of many spans adds to the rules for loads."""

from rccheck_eit.continuous import loads
from rccheck_eit.law.provisions import LIVE_LOADS
from rccheck_eit.working_stress.provisions import SERVICE_LOADS

RIDERS = (
    SERVICE_LOADS.rider(loads.service_envelope, loads.no_service_loads),
    LIVE_LOADS.rider(loads.least_panel_load, loads.panel_live_load, loads.floor_unknown, loads.panel_load_from_table),
)

# What this release added. Written by tests/surface.py; never edit it.
facts of gear: [hub_reach]
rules of bearing: [service.swells-as-the-old-part]
rules of gear: [service.swells-as-the-old-part]
rules of screw_nut: [service.swells-as-the-old-part]

# What this release added. Written by tests/surface.py; never edit it.
facts of gear: [hub_reach]
rules of bearing: [service.swells-as-the-old-part]
rules of gear: [gear.no-credit-for-wear, gear.the-wheels-hub, service.swells-as-the-old-part]
rules of screw_nut: [service.swells-as-the-old-part]

# What this release added. Written by tests/surface.py; never edit it.
rules of bearing: [heat.dry-as-stated, lubrication.dry-as-stated]
rules of gear: [gear.worm-of-one-start]
rules of screw_nut: [heat.dry-as-stated, lubrication.dry-as-stated]
rules of snap_fit: [snap.softer-than-the-old-part]

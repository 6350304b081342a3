materials:
  [pe-hd, pe-ld, pp, pa6, pa66, pom-c, pbt, pc, pc-abs, abs, cab, pvc, ps, san, pmma, pa6-gf30, pc-gf30, pbt-gf30,
   abs-gf30, pps-gf45]
tables: [tapers, taper_tips, torsion_bars, torsion_rectangles, shafts]
printed_materials: [pla, petg, abs, nylon-fdm, pa12-sls]
sample: {length: 15, width: 6, thickness: 2, undercut: 1.5, material: pom-c}
main_sizes: [mating_force, release_force, holding_force, relaxed_force]
drawing:
  [length, width, thickness, taper, diameter, outer_diameter, inner_diameter, bar_size, bar_width, bar_length,
   lever_length, undercut, lead_angle, return_angle, root_radius, mating_force, release_force, holding_force,
   relaxed_force]
spotlights: {note: [snap.inseparable]}
questions:
  [kind, flexible, length, thickness, width, diameter, outer_diameter, inner_diameter, bar_section, bar_size, bar_length,
   lever_length, undercut, taper, frequent, return_angle, lasting_load, process, layers, temperature, priorities]

# A family's name stands for those of its members that are candidates for the part, or else for all of them.
- names: [nylon, polyamide, Polyamid, PA]
  means: [pa6-c, pa6-c-mos2, pa6-c-oil, pa6-c-solid, pa12-c, pa6, pa66, pa12, pa46, pa6-gf30, pa66-gf30, pa46-gf30, nylon-fdm, pa12-sls]
  source: polyadvisor
- {names: [phenolic, cotton phenolic, canvas phenolic, Phenolharz, Hgw, PF CC], means: [dytron-f, dytron-g], source: hartgewebe}
- {names: [Hartgewebe, Baumwollhartgewebe], means: [dytron-f, dytron-g], source: hartgewebe}
- {names: [polyethylene, polythene, Polyethylen, PE], means: [pe-uhmw, pe-hd, pe-ld], source: polyadvisor}
- {names: [polyester, thermoplastic polyester], means: [pet, pet-gl, pbt], source: polyadvisor}
- {names: [filled PTFE, gefülltes PTFE], means: [ptfe-glass, ptfe-carbon], source: polyadvisor}
- {names: [compressed wood, Pressholz, Kunstharzpressholz, Panzerholz, Lignostone], means: [lignofol-z, lignofol-ez], source: pressholz}
- {names: [vulcanised fibre, vulcanized fiber, Vulkanfiber], means: [dynopas], source: polyadvisor}
- {names: [UHMW, UHMW polyethylene], means: [pe-uhmw], source: polyadvisor}
- {names: [oil-filled nylon, oil-filled cast nylon], means: [pa6-c-oil], source: polyadvisor}
- {names: [polyoxymethylene, acetal copolymer], means: [pom-c], source: polyadvisor}
- {names: [iglidur, iglide, igus], means: [iglidur-j, iglidur-a350, iglidur-h, iglidur-x], source: polyadvisor}
- {names: [PVC], means: [pvc], source: polyadvisor}
- {names: [bought bearings, Fertiglager], means: [iglidur-j, iglidur-a350, iglidur-h, iglidur-x, du, sintered-bronze], source: polyadvisor}

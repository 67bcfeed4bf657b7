material: steel-1045
title: Steel 1045
source: {work: paper, where: section 3.2}
basis: Typical values, not design allowables.
properties:
  ferrous: true
  yield_strength: 382 MPa
  tensile_strength: 621 MPa
  elastic_modulus: 210 GPa
  poisson_ratio: 0.29
  density: 7872 kg/m^3
  elongation: 16 %
  reduction_in_area: 35 %
---
material: alumina
title: Alumina, 99.5 %
source: {work: paper, where: section 3.1}
basis: Typical values, not design allowables.
note: >-
  The source prints the density as 3.90 kg/m³, a slip for g/cm³. Its toughness is left out, because it is the
  elastic modulus under another name.
properties:
  behavior: brittle
  tensile_strength: 262 MPa
  elastic_modulus: 370 GPa
  poisson_ratio: 0.22
  density: 3.90 g/cm^3
---
material: aluminum-2024-t3
title: Aluminum 2024-T3
source: {work: paper, where: section 3.3}
basis: Typical values, not design allowables.
note: The source's toughness has the unit of a stress, and is left out. It states no ductility, so the case must.
properties:
  ferrous: false
  yield_strength: 355 MPa
  elastic_modulus: 71 GPa
  poisson_ratio: 0.3

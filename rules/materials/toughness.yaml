material: aluminum-2024
title: Aluminum 2024
source: {work: shigley, checked_against: [{work: lecture, where: "Fracture Toughness, table"}]}
basis: Typical values, not design allowables.
note: At room temperature. The source states no ductility, so the case must.
properties: {yield_strength: 455 MPa, fracture_toughness: 26 MPa√m, ferrous: false}
---
material: aluminum-7075
title: Aluminum 7075
source: {work: shigley, checked_against: [{work: lecture, where: "Fracture Toughness, table"}]}
basis: Typical values, not design allowables.
note: At room temperature. The source states no ductility, so the case must.
properties: {yield_strength: 495 MPa, fracture_toughness: 24 MPa√m, ferrous: false}
---
material: aluminum-7178
title: Aluminum 7178
source: {work: shigley, checked_against: [{work: lecture, where: "Fracture Toughness, table"}]}
basis: Typical values, not design allowables.
note: At room temperature. The source states no ductility, so the case must.
properties: {yield_strength: 490 MPa, fracture_toughness: 33 MPa√m, ferrous: false}
---
material: ti-6al-4v-910
title: Ti-6Al-4V, yield strength 910 MPa
source: {work: shigley, checked_against: [{work: lecture, where: "Fracture Toughness, table"}]}
basis: Typical values, not design allowables.
note: At room temperature. The source states no ductility, so the case must.
properties: {yield_strength: 910 MPa, fracture_toughness: 115 MPa√m, ferrous: false}
---
material: ti-6al-4v-1035
title: Ti-6Al-4V, yield strength 1035 MPa
source: {work: shigley, checked_against: [{work: lecture, where: "Fracture Toughness, table"}]}
basis: Typical values, not design allowables.
note: At room temperature. The source states no ductility, so the case must.
properties: {yield_strength: 1035 MPa, fracture_toughness: 55 MPa√m, ferrous: false}
---
material: steel-4340-860
title: Steel 4340, yield strength 860 MPa
source: {work: shigley, checked_against: [{work: lecture, where: "Fracture Toughness, table"}]}
basis: Typical values, not design allowables.
note: At room temperature. The source states no ductility, so the case must.
properties: {yield_strength: 860 MPa, fracture_toughness: 99 MPa√m, ferrous: true}
---
material: steel-4340-1515
title: Steel 4340, yield strength 1515 MPa
source: {work: shigley, checked_against: [{work: lecture, where: "Fracture Toughness, table"}]}
basis: Typical values, not design allowables.
note: At room temperature. The source states no ductility, so the case must.
properties: {yield_strength: 1515 MPa, fracture_toughness: 60 MPa√m, ferrous: true}
---
material: steel-52100
title: Steel 52100
source: {work: shigley, checked_against: [{work: lecture, where: "Fracture Toughness, table"}]}
basis: Typical values, not design allowables.
note: At room temperature. The source states no ductility, so the case must.
properties: {yield_strength: 2070 MPa, fracture_toughness: 14 MPa√m, ferrous: true}
---
material: ti-6al-4v-annealed
title: Ti-6Al-4V, annealed
source: {work: solutions, where: problem 6.5}
basis: Typical values, not design allowables.
note: The source states no ductility, so the case must.
properties: {yield_strength: 815 MPa, fracture_toughness: 85 MPa√m, ferrous: false}
---
material: maraging-200
title: Maraging steel, grade 200
source: {work: solutions, where: problem 6.6}
basis: Typical values, not design allowables.
note: The source states no ductility, so the case must.
properties: {yield_strength: 1450 MPa, fracture_toughness: 110 MPa√m, ferrous: true}
---
material: maraging-300
title: Maraging steel, grade 300
source: {work: solutions, where: problem 6.6}
basis: Typical values, not design allowables.
note: The toughness is the low end of the source's 50 to 64 MPa√m. The source states no ductility, so the case must.
properties: {yield_strength: 1905 MPa, fracture_toughness: 50 MPa√m, ferrous: true}

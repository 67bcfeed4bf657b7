# The source gives the elastic modulus only as a range, so it is left out.
material: gray-iron-20
title: Gray cast iron, ASTM class 20
source: {work: shigley, checked_against: [{work: lecture, where: "example 1, table of mechanical properties"}]}
basis: Typical values, not design allowables.
note: The shear strength is the shear modulus of rupture.
properties: {behavior: brittle, tensile_strength: 22 kpsi, compressive_strength: 83 kpsi, shear_strength: 26 kpsi, ferrous: true}
---
material: gray-iron-25
title: Gray cast iron, ASTM class 25
source: {work: shigley, checked_against: [{work: lecture, where: "example 1, table of mechanical properties"}]}
basis: Typical values, not design allowables.
note: The shear strength is the shear modulus of rupture.
properties: {behavior: brittle, tensile_strength: 26 kpsi, compressive_strength: 97 kpsi, shear_strength: 32 kpsi, ferrous: true}
---
material: gray-iron-30
title: Gray cast iron, ASTM class 30
source: {work: shigley, checked_against: [{work: lecture, where: "example 1, table of mechanical properties"}]}
basis: Typical values, not design allowables.
note: The shear strength is the shear modulus of rupture.
properties: {behavior: brittle, tensile_strength: 31 kpsi, compressive_strength: 109 kpsi, shear_strength: 40 kpsi, ferrous: true}
---
material: gray-iron-35
title: Gray cast iron, ASTM class 35
source: {work: shigley, checked_against: [{work: lecture, where: "example 1, table of mechanical properties"}]}
basis: Typical values, not design allowables.
note: The shear strength is the shear modulus of rupture.
properties: {behavior: brittle, tensile_strength: 36.5 kpsi, compressive_strength: 124 kpsi, shear_strength: 48.5 kpsi, ferrous: true}
---
material: gray-iron-40
title: Gray cast iron, ASTM class 40
source: {work: shigley, checked_against: [{work: lecture, where: "example 1, table of mechanical properties"}]}
basis: Typical values, not design allowables.
note: The shear strength is the shear modulus of rupture.
properties: {behavior: brittle, tensile_strength: 42.5 kpsi, compressive_strength: 140 kpsi, shear_strength: 57 kpsi, ferrous: true}
---
material: gray-iron-50
title: Gray cast iron, ASTM class 50
source: {work: shigley, checked_against: [{work: lecture, where: "example 1, table of mechanical properties"}]}
basis: Typical values, not design allowables.
note: The shear strength is the shear modulus of rupture.
properties: {behavior: brittle, tensile_strength: 52.5 kpsi, compressive_strength: 164 kpsi, shear_strength: 73 kpsi, ferrous: true}
---
material: gray-iron-60
title: Gray cast iron, ASTM class 60
source: {work: shigley, checked_against: [{work: lecture, where: "example 1, table of mechanical properties"}]}
basis: Typical values, not design allowables.
note: The shear strength is the shear modulus of rupture.
properties: {behavior: brittle, tensile_strength: 62.5 kpsi, compressive_strength: 187.5 kpsi, shear_strength: 88.5 kpsi, ferrous: true}

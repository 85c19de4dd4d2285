format: 1
pack: ina-2008
title: INA spherical bearings, rod ends and ELGOGLIDE bushes (Catalogue 238, 2008)
description: >-
  The closed-form life method that came before Schaeffler's HG 1. It needs no chart reading, but it is another model:
  against HG 1's examples it gives 2 % more for steel/steel, 13 % less for steel/bronze and 21 % less for PTFE
  composite. It rates HG 1's parts, so HG 1's limits on the part and the material are checked too.
publication: INA Catalogue 238 (2008)
uses: [schaeffler-parts]
outputs: [p, v, pv, life]

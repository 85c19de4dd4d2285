format: 1
pack: iso286
title: Limits and fits (ISO 286)
description: >-
  The limits of a shaft and a hole from their tolerance classes, and the clearance between them. It holds the classes
  that the makers' handbooks print; for any other, state the deviations. Each bearing pack builds its installation
  rules on it.
publication: Schaeffler HG 1, Gleitlager (2016)
uses: [common]
outputs: [shaft_min, shaft_max, housing_min, housing_max, clearance_min, clearance_max]

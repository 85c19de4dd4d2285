format: 1
pack: schaeffler
title: Schaeffler plain bearings (HG 1, 2016)
description: >-
  Life of Schaeffler's bushes, washers, spherical bearings and rod ends. Most correction factors are printed as figures
  only; those that no other source gives are asked for. The life leaves out corrosion, dirt, moisture, ageing of the
  lubricant, vibration and shock.
publication: Schaeffler HG 1, Gleitlager (2016)
uses: [schaeffler-parts]
outputs: [p, v, pv, life]

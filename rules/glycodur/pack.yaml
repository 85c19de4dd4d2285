format: 1
pack: glycodur
title: Federal-Mogul GLYCODUR
description: >-
  PTFE-lined (F) and POM-lined (A and AB) bushes, flanged bushes and thrust washers: load limits, pv range and nominal
  life. Strips and the GLYCO special materials get their limits only.
publication: Federal-Mogul, GLYCODUR dry bearings (DEEN 11.13A)
uses: [common, iso286]
outputs: [p, v, pv, life]

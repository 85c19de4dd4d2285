format: 1
pack: ggb-du
title: GGB DU and DU-B metal-polymer bearings
description: >-
  Bushes, flanged bushes, thrust washers and slideways with a lining of PTFE and lead on steel (DU) or bronze (DUB).
  Table numbers are those of the English edition. Where the German edition differs, the entry says so. The handbook
  writes U for the sliding speed v, and N for the mean speed of rotation.
publication: GGB DU and DU-B handbook (2009)
uses: [common, iso286]
outputs: [p, v, pv, life]

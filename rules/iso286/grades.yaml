# Standard tolerances IT6 and IT7: the widths of the bands H6 and H7. Form tolerances and H7 bores rest on them.
format: 1
pack: iso286

tables:
  bore_grades:
    label: Standard tolerances at the size of the bore
    source: ISO tolerances, table of limit deviations for bores, H6 and H7
    by: [bore]
    gives:
      bore_it6: {unit: µm, label: IT6 at the size of the bore, internal: true}
      bore_it7: {unit: µm, label: IT7 at the size of the bore, internal: true}
    otherwise: ask
    hint: The table ends at 1600 mm. Take the value from ISO 286-1.
    rows:
      - ["<= 3", 6, 10]
      - ["(3..6]", 8, 12]
      - ["(6..10]", 9, 15]
      - ["(10..18]", 11, 18]
      - ["(18..30]", 13, 21]
      - ["(30..50]", 16, 25]
      - ["(50..80]", 19, 30]
      - ["(80..120]", 22, 35]
      - ["(120..180]", 25, 40]
      - ["(180..250]", 29, 46]
      - ["(250..315]", 32, 52]
      - ["(315..400]", 36, 57]
      - ["(400..500]", 40, 63]
      - ["(500..630]", 44, 70]
      - ["(630..800]", 50, 80]
      - ["(800..1000]", 56, 90]
      - ["(1000..1250]", 66, 105]
      - ["(1250..1600]", 78, 125]

  housing_grades:
    label: Standard tolerances at the size of the housing bore
    source: ISO tolerances, table of limit deviations for bores, H6 and H7
    by: [housing_diameter]
    gives:
      housing_it6: {unit: µm, label: IT6 at the size of the housing bore, internal: true}
      housing_it7: {unit: µm, label: IT7 at the size of the housing bore, internal: true}
    otherwise: ask
    hint: The table ends at 1600 mm. Take the value from ISO 286-1.
    rows:
      - ["<= 3", 6, 10]
      - ["(3..6]", 8, 12]
      - ["(6..10]", 9, 15]
      - ["(10..18]", 11, 18]
      - ["(18..30]", 13, 21]
      - ["(30..50]", 16, 25]
      - ["(50..80]", 19, 30]
      - ["(80..120]", 22, 35]
      - ["(120..180]", 25, 40]
      - ["(180..250]", 29, 46]
      - ["(250..315]", 32, 52]
      - ["(315..400]", 36, 57]
      - ["(400..500]", 40, 63]
      - ["(500..630]", 44, 70]
      - ["(630..800]", 50, 80]
      - ["(800..1000]", 56, 90]
      - ["(1000..1250]", 66, 105]
      - ["(1250..1600]", 78, 125]

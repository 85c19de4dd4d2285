format: 1
pack: iso286

examples:
  - name: A running fit, 50 H7/f7
    given: {bore: 50, housing_fit: H7, shaft_fit: f7}
    expect:
      {shaft_min: 49.95, shaft_max: 49.975, housing_min: 50, housing_max: 50.025,
       clearance_min: 0.025, clearance_max: 0.075}
    tolerance: 1e-7
    missing: []
    verdict: pass
  - name: The shaft of HG 1's clearance example, 50 m6
    given: {bore: 50, housing_fit: H7, shaft_fit: m6}
    expect: {shaft_min: 50.009, shaft_max: 50.025, clearance_min: -0.025, clearance_max: 0.016}
    tolerance: 1e-7
  - name: The housing of HG 1's clearance example, 75 M7
    given: {bore: 75, housing_fit: M7, shaft_fit: h6}
    expect: {housing_min: 74.97, housing_max: 75}
    tolerance: 1e-7
  - name: Just above a step of size
    given: {bore: 50.5, housing_fit: H7, shaft_fit: f7}
    expect: {clearance_min: 0.03, clearance_max: 0.09}
  - name: The shaft of GLYCODUR's largest bush, 300 h8
    given: {bore: 300, housing_fit: H7, shaft_fit: h8}
    expect: {shaft_min: 299.919, clearance_min: 0, clearance_max: 0.133}
    tolerance: 1e-7
  - name: The class r6 has finer steps of size
    given: {bore: 70, housing_fit: H7, shaft_fit: r6}
    expect: {clearance_min: -0.062, clearance_max: -0.013}
  - name: The shaft of a HI-EX MB bush, 20 d8
    given: {bore: 20, housing_fit: H7, shaft_fit: d8}
    expect: {shaft_min: 19.902, shaft_max: 19.935, clearance_min: 0.065, clearance_max: 0.119}
    tolerance: 1e-7
  - name: Deviations in place of a class
    given: {bore: 50, housing_fit: H7, shaft_upper_deviation: -30 µm, shaft_lower_deviation: -0.07}
    expect: {shaft_fit: none, clearance_min: 0.03, clearance_max: 0.095}
    missing: []
  - name: The classes are asked for
    given: {bore: 50}
    missing: [shaft_fit, housing_fit]
    verdict: undecided
  - name: A class that the tables lack is asked for
    given: {bore: 50, housing_fit: H7, shaft_fit: c11}
    missing: [shaft_upper_deviation, shaft_lower_deviation]
    verdict: undecided
  - name: The class J7 ends at 500 mm
    given: {bore: 600, housing_fit: J7, shaft_fit: h6}
    missing: [housing_upper_deviation, housing_lower_deviation]
  - name: Deviations without their signs
    given: {bore: 50, housing_fit: H7, shaft_upper_deviation: 25 µm, shaft_lower_deviation: 50 µm}
    violates: [shaft_limits_reversed]
  - name: One deviation that contradicts the class
    given: {bore: 50, housing_fit: H7, shaft_fit: f7, housing_lower_deviation: 30 µm}
    violates: [housing_limits_reversed]
  - name: A bush on a shaft of a class that the tables lack
    given: {form: bush, bore: 50, housing_fit: H7, shaft_fit: c11}
    violates: [clearance_not_shown]

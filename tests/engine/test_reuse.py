"""Shared definitions, amendments, groups and lists of steps."""

import pytest

import tribolex
from support import DU_BUSH, EXAMPLES, pack_of

PIN = {"force": 20000, "diameter": 25, "width": 20, "material": "steel", "temperature": 60}


@pytest.fixture
def amended(write):
    def load(body):
        amendment = write("ours.yaml", f"format: 1\namends: clevis-pin\n{body}\n")
        return tribolex.load("clevis-pin", rules=[EXAMPLES / "clevis-pin.yaml", amendment])

    return load


def test_an_amendment_changes_a_limit_and_is_cited(amended):
    [finding] = amended("checks: {seizing: {extend: true, require: safety >= 3}}").evaluate(PIN).findings
    assert (finding.rule, finding.source) == ("seizing", "section 3; as amended in ours.yaml")


def test_an_amendment_adds_a_choice_and_replaces_a_row(amended):
    pack = amended("""
inputs: {material: {extend: true, choices: [brass]}}
tables: {pressure_limits: {extend: true, rows: [[brass, any, 30], [bronze, any, 45]]}}""")
    allowed = [pack.evaluate(PIN | {"material": metal})["allowed_pressure"] for metal in ("steel", "bronze", "brass")]
    assert allowed == [100, 45, 30]


def test_an_amendment_replaces_a_chart(amended):
    pack = amended("charts: {size_factor: {by: diameter, points: [[10, 1], [110, 0.5]], exact: true, source: ours}}")
    result = pack.evaluate(PIN | {"diameter": 100})
    assert (result["size_factor"], result.basis("safety")) == (pytest.approx(0.55), "calculated")


def test_an_amendment_of_a_shared_pack_reaches_its_users(write, monkeypatch):
    built_in = tribolex.load("ggb-du")
    body = "format: 1\namends: common\nchecks: {our_pv: {require: pv <= 0.4, source: our standard}}"
    monkeypatch.setenv("TRIBOLEX_RULES", str(write("rules/ours.yaml", body).parent))
    ours = tribolex.load("ggb-du")
    assert (built_in.evaluate(DU_BUSH).verdict, ours.evaluate(DU_BUSH).verdict) == ("pass", "fail")
    assert built_in.version != ours.version


@pytest.mark.parametrize("content", ["format: 1\namends: ggb-dux\n", "checks: {a: {require: p < 1}}", "[", ""])
def test_a_file_that_cannot_be_placed_stops_every_pack(write, content):
    with pytest.raises(tribolex.RuleError):
        tribolex.load("ggb-du", rules=write("ours.yaml", content))


def test_a_rules_path_with_nothing_in_it_is_refused(tmp_path):
    for path in (tmp_path, tmp_path / "nowhere"):
        with pytest.raises(tribolex.TribolexError, match=path.name):
            tribolex.load("ggb-du", rules=path)


def test_a_pack_fills_in_what_a_shared_one_leaves_open(write):
    shared = write("a.yaml", "format: 1\npack: base\nrules: {y: {unit: mm, ask: Yours.}, z: {unit: m, formula: 2 * y}}")
    own = write("b.yaml", "format: 1\npack: own\nuses: [base]\noutputs: [z]\nrules: {y: {extend: true, formula: 250}}")
    assert tribolex.load("own", rules=[shared, own]).evaluate({})["z"] == 0.5


@pytest.fixture(scope="module")
def two_faces():
    return pack_of("""
        outputs: [least]
        inputs: {load: {}, side_load: {}, heat: {}, sided: {unit: yes/no}}
        rules:
          face_load: {formula: load}
          derating: {formula: 1 / heat}
          stress: {formula: face_load / 2}
          reserve: {formula: derating * 100 / stress}
          least: {cases: [{when: sided, formula: "min(reserve, reserve_side)"}, {formula: reserve}]}
        checks:
          yielding: {require: stress <= 10, message: "It carries {stress}."}
          overall: {require: least >= stress / 100}
        groups:
          side: {label: Side, when: sided, with: {face_load: side_load}, repeat: [reserve]}
    """)


def test_a_group_repeats_what_depends_on_the_replaced_names(two_faces):
    result = two_faces.evaluate({"load": 10, "side_load": 50, "heat": 2, "sided": True})
    assert [result[name] for name in ("reserve", "reserve_side", "least")] == [10, 2, 2]
    assert "derating_side" not in result
    assert [(found.rule, found.subject, found.message) for found in result.findings] == [
        ("yielding_side", "stress_side", "Side: It carries 25.")
    ]


def test_a_group_that_does_not_apply_needs_nothing(two_faces):
    result = two_faces.evaluate({"load": 10, "heat": 2, "sided": False})
    assert (result.verdict, result.status("stress_side")) == ("pass", "not_applicable")


@pytest.fixture(scope="module")
def stepped():
    return pack_of("""
        outputs: [stress, life]
        inputs: {load: {min: 0}, area: {}, share: {}, wanted: {unit: h, optional: true}}
        rules:
          stress: {formula: load / area}
          life: {unit: h, formula: "1000 [h] / stress"}
          days: {unit: day, formula: life}
        checks:
          yielding: {require: stress <= 10, message: Too much.}
          lasting: {require: life >= wanted}
          heavy: {require: "life >= load * 10 [h]", severity: note}
          small: {require: area >= 2, severity: warning}
        lists:
          spectrum: {combine: {life: sum(share) / sum(share / life)}, greatest: [stress]}
    """)


STEPS = [{"share": 3, "load": 1}, {"share": 1, "load": 5}]


def test_steps_are_combined_and_the_whole_is_checked_once(stepped):
    result = stepped.evaluate({"area": 1, "wanted": 400, "spectrum": STEPS})
    assert (result["life"], result["stress"]) == (pytest.approx(4 / (3 / 1000 + 1 / 200)), 5)
    assert result["days"] == pytest.approx(500 / 24)
    assert (result.verdict, result.status("load")) == ("pass", "not_applicable")
    assert [(finding.rule, finding.step) for finding in result.findings] == [("small", "")]
    assert stepped.evaluate({"area": 1, "wanted": 501, "spectrum": STEPS}).verdict == "fail"


def test_a_violation_names_its_step(stepped):
    result = stepped.evaluate({"area": 2, "load": 1, "spectrum": [{"share": 1}, {"share": 1, "load": 50}]})
    assert [finding.message for finding in result.findings if finding.rule == "yielding"] == ["spectrum[2]: Too much."]
    assert result.verdict == "fail"


def test_a_check_that_the_whole_cannot_make_is_made_in_each_step(stepped):
    result = stepped.evaluate({"area": 2, "spectrum": [{"share": 1, "load": 1}, {"share": 1, "load": 18}]})
    assert [(finding.rule, finding.step) for finding in result.findings] == [("heavy", "spectrum[2]")]


def test_what_one_step_lacks_is_named_by_its_step(stepped):
    result = stepped.evaluate({"spectrum": [{"share": 1, "load": 1}, {"load": 1}]})
    assert ({entry.name for entry in result.missing}, result.verdict) == ({"area", "spectrum[2].share"}, "undecided")


@pytest.mark.parametrize(
    "steps", [[{"share": 0, "load": 1}, {"share": 0, "load": 2}], [{"share": 1, "load": 1}, {"share": 1, "load": 0}]]
)
def test_a_fault_in_the_steps_is_reported_once(stepped, steps):
    result = stepped.evaluate({"area": 2, "spectrum": steps})
    assert (result.verdict, result["life"], len(result.findings)) == ("fail", None, 1)
    assert "division by zero" in result.findings[0].message


@pytest.mark.parametrize(
    ("spectrum", "name"), [([], "spectrum"), ("5", "spectrum"), ([{"share": 1}, {"load": -1}], "spectrum[2].load")]
)
def test_faulty_steps_are_refused(stepped, spectrum, name):
    with pytest.raises(tribolex.InputError) as refusal:
        stepped.evaluate({"area": 1, "spectrum": spectrum})
    assert [fault.name for fault in refusal.value.faults] == [name]

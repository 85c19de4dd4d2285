"""OpenFisca: a variable for each quantity, and a new simulation for each call. It calculates in float32."""

import numpy as np
from openfisca_core import entities, indexed_enums, periods, simulations, taxbenefitsystems, variables

from peers.model import A_B, A_T, CHECKS, EXAMPLE, NUMBERS, SHAFTS, rows_of_masks

A_M, A_L = np.array(list(SHAFTS.values())).T
TEMPERATURE_CURVE, SIZE_CURVE = np.array(A_T).T, np.array(A_B).T
FORMULAS = {
    "p": lambda of: of("load") / (of("bore") * of("width")),
    "v": lambda of: of("bore") * of("speed") * (np.pi / 60000),
    "pv": lambda of: of("p") * of("v"),
    "a_E": lambda of: (140 - of("p")) / 140,
    "a_T": lambda of: np.interp(of("temperature"), *TEMPERATURE_CURVE),
    "a_B": lambda of: np.interp(of("bore"), *SIZE_CURVE),
    "a_M": lambda of: A_M[np.asarray(of("shaft"))],
    "a_L": lambda of: A_L[np.asarray(of("shaft"))],
    "pv_modified": lambda of: (
        5.25e-5 * of("load") * of("speed") / (of("a_E") * of("width") * of("a_T") * of("a_M") * of("a_B"))
    ),
    "life": lambda of: 615 / of("pv_modified") - of("a_L"),
    "overload": lambda of: of("a_E") > 0,
    "too_fast": lambda of: of("v") <= 2.5,
    "pv_limit": lambda of: of("pv") <= 1.8,
    "temperature_range": lambda of: (of("temperature") >= -200) & (of("temperature") <= 280),
    "too_wide": lambda of: of("width") <= 2 * of("bore"),
    "long_life": lambda of: of("life") <= 4000,
}
BUSH = entities.build_entity("bush", "bushes", "A bush", is_person=True)
SYSTEM = taxbenefitsystems.TaxBenefitSystem([BUSH])
YEAR = periods.period("2025")
Shaft = indexed_enums.Enum("Shaft", {name: name for name in SHAFTS})
rows = rows_of_masks


def declare(name, value_type, **attributes):
    attributes |= {"value_type": value_type, "entity": BUSH, "definition_period": periods.DateUnit.YEAR}
    SYSTEM.add_variable(type(name, (variables.Variable,), attributes))


def as_formula(calculate):
    return lambda bush, period: calculate(lambda name: bush(name, period))


declare("shaft", indexed_enums.Enum, possible_values=Shaft, default_value=Shaft.carbon_steel)
for number in NUMBERS:
    declare(number, float)
for quantity, calculation in FORMULAS.items():
    declare(quantity, bool if quantity in CHECKS else float, formula=as_formula(calculation))


def prepare(columns):
    return {name: np.asarray(columns[name], np.float32) for name in NUMBERS} | {"shaft": Shaft.encode(columns["shaft"])}


def many(columns):
    simulation = simulations.SimulationBuilder().build_default_simulation(SYSTEM, len(columns["load"]))
    for name, column in columns.items():
        simulation.set_input(name, YEAR, column)
    return simulation.calculate("life", YEAR), [simulation.calculate(check, YEAR) for check in CHECKS]


def one(case):
    return rows(many(prepare({name: np.array([value]) for name, value in case.items()})))[0]


if __name__ == "__main__":
    print(one(EXAMPLE))

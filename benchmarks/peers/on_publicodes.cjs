// Publicodes. It takes the model's data as JSON in its first argument, and answers the worked example.
// With the further argument `serve`, it answers each line of cases on its input with a line of answers.
const Engine = require("publicodes").default;

const { SHAFTS, A_T, A_B, CHECKS, EXAMPLE } = JSON.parse(process.argv[2]);

// A progressive rate interpolates. Its rates are percentages, and its base must not be negative.
function curve(x, points) {
  const tranches = points.map(([plafond, y]) => ({ plafond, taux: `${100 * y} %` }));
  return { "taux progressif": { assiette: { valeur: x, plancher: points[0][0] }, tranches } };
}

function ofShaft(column) {
  return { variations: Object.entries(SHAFTS).map(([name, row]) => ({ si: `shaft = '${name}'`, alors: row[column] })) };
}

const engine = new Engine({
  ...Object.fromEntries(Object.keys(EXAMPLE).map((name) => [name, null])),
  p: "load / (bore * width)",
  v: `${Math.PI} * bore * speed / 60000`,
  pv: "p * v",
  a_E: "(140 - p) / 140",
  a_T: curve("temperature", A_T),
  a_B: curve("bore", A_B),
  a_M: ofShaft(0),
  a_L: ofShaft(1),
  pv_modified: "0.0000525 * load * speed / (a_E * width * a_T * a_M * a_B)",
  life: "615 / pv_modified - a_L",
  overload: "a_E > 0",
  too_fast: "v <= 2.5",
  pv_limit: "pv <= 1.8",
  temperature_range: { "toutes ces conditions": ["temperature >= -200", "temperature <= 280"] },
  too_wide: "width <= 2 * bore",
  long_life: "life <= 4000",
});

function one(inputs) {
  engine.setSituation({ ...inputs, shaft: `'${inputs.shaft}'` });
  return [engine.evaluate("life").nodeValue, CHECKS.filter((check) => !engine.evaluate(check).nodeValue)];
}

if (process.argv[3] === "serve") {
  const lines = require("readline").createInterface({ input: process.stdin });
  lines.on("line", (line) => console.log(JSON.stringify(JSON.parse(line).map(one))));
} else {
  console.log(JSON.stringify(one(EXAMPLE)));
}

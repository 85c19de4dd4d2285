// The result: verdict and outputs first, then what is lacking, the findings, the margins and the diagram.

import { post, Problem } from "../api.js";
import { button, card, fold, h, put, table } from "../dom.js";
import { badge, counted, estimate, number, quantity, symbol, unit } from "../format.js";
import { stepName } from "../packs.js";
import { address, question } from "../state.js";
import { diagram } from "./diagram.js";
import { findingList, missingList } from "./findings.js";
import { limitTable } from "./limits.js";
import { solveCard } from "./solve.js";

const ABSENT = { unknown: "not yet known", not_applicable: "none for this case", faulty: "cannot be calculated" };
// It outlives a result, so that it does not flicker while the next one is on its way.
const figure = h("figure.diagram");

export function calculateView(context) {
  const { pack, result, focusField } = context;
  const limits = result.limits.filter((limit) => limit.severity !== "note");
  return h(
    "div.calculate",
    summary(pack, result),
    result.missing.length > 0 && h("section.card.lacking", h("h2", "Still needed"), missingList(result.missing, pack, focusField)),
    result.findings.length > 0 && card("Findings", findingList(result.findings, pack)),
    h(
      "div.beside",
      h("div.stack", limits.length > 0 && card("Limits", limitTable(limits, pack), unchecked(context)), result.steps && stepCard(pack, result)),
      h("div.stack", pack.diagram && diagramCard(context), solveCard(context)),
    ),
    h("section.card", fold("values", "All calculated values", () => valueTable(pack, result))),
    h("p.source", `${pack.description} Rules ${result.rules_version}.`),
  );
}

function summary(pack, result) {
  const count = (severity) => result.findings.filter((finding) => finding.severity === severity).length;
  const remarks = [
    ...["error", "warning"].filter(count).map((severity) => counted(count(severity), severity)),
    ...(result.missing.length ? [`${result.missing.length} still needed`] : []),
    ...(result.unchecked.length ? [`${counted(result.unchecked.length, "check")} not made`] : []),
  ];
  const output = (name) => {
    const { value, unit: unitText, status, basis } = result.values[name];
    const shown = typeof value === "number" ? [number(value), " ", h("small", unit(unitText))] : quantity(value);
    return h(
      "a.output",
      { href: address("why", name), "data-name": name, title: "Show how it is calculated" },
      h("span.label", pack.label(name), " ", name.length < 3 && symbol(name)),
      h("span.value", value == null ? h("span.absent", ABSENT[status]) : shown, " ", estimate(basis), basis === "given" && badge("given")),
    );
  };
  return h(
    `section.card.summary.${result.verdict}`,
    h(
      "header",
      h("h2.verdict", badge(result.verdict)),
      h("p", h("strong", result.part ?? pack.title), h("span.muted", remarks.join(" · ") || "All checks made")),
    ),
    h("div.outputs", result.requested.map(output)),
  );
}

function unchecked({ pack, result, focusField }) {
  const lacking = [...new Set(result.unchecked.flatMap((entry) => entry.needs))];
  const chips = lacking.map((name) => button(pack.label(name), () => focusField(name), { class: "chip" }));
  return lacking.length > 0 && h("div.unchecked", h("span.muted", "For more checks, state:"), chips);
}

function stepCard(pack, result) {
  const cell = ({ value, unit: unitText, basis }) => h("td.number", basis === "estimated" && "≈\u00a0", quantity(value, unitText));
  const row = ([name, step]) =>
    h("tr", h("td", stepName(name)), h("td", badge(step.verdict)), result.requested.map((output) => cell(step.values[output])));
  const headings = ["Step", "Verdict", ...result.requested.map((name) => h("th.number", symbol(name)))];
  return card("Steps", table("plain", headings, Object.entries(result.steps).map(row)));
}

function diagramCard({ pack, signal }) {
  const nothing = (text) => put(figure, h("p.muted", text));
  figure.ariaBusy = "true";
  post("page/diagram", question(), signal)
    .then(
      (drawn) => (drawn ? put(figure, diagram(drawn)) : nothing(`It is drawn once ${pack.diagram.y} and ${pack.diagram.x} are known and above zero.`)),
      (error) => (error instanceof Problem ? nothing(error.message) : Promise.reject(error)),
    )
    .then(
      () => (figure.ariaBusy = "false"),
      (error) => signal.aborted || Promise.reject(error),
    );
  return card("Operating point", figure);
}

function valueTable(pack, result) {
  const isListed = ({ name, role, internal }) => role !== "input" && !internal && result.values[name]?.value != null;
  const row = ({ name, label }) => {
    const { value, unit: unitText, basis } = result.values[name];
    const link = h("a.derived", { href: address("why", name) }, quantity(value, unitText));
    return h("tr", h("td", label), h("td", symbol(name)), h("td.number", link), h("td", estimate(basis), basis === "given" && badge("given")));
  };
  return table("plain", ["Quantity", "Name", h("th.number", "Value"), "Basis"], pack.values.filter(isListed).map(row));
}

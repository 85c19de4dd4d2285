// How far one input can go before the verdict changes.

import { latest, post } from "../api.js";
import { card, h, options, put } from "../dom.js";
import { badge, prose, quantity, words } from "../format.js";
import { question, state } from "../state.js";

const run = latest();
let chosen = "";

export function solveCard({ pack, result, signal: ofCase }) {
  const isOpen = ({ name, role }) =>
    role === "input" &&
    ((state.inputs.has(name) && typeof result.values[name]?.value === "number") ||
      result.missing.some(
        (entry) => entry.name === name && !entry.choices && entry.unit !== "text" && entry.unit !== "yes/no",
      ));
  const names = pack.values.filter(isOpen).map(({ name, label }) => [name, label]);
  const answer = h("div.solution", { "aria-live": "polite" });
  const choice = h(
    "select",
    { id: "solve-for", "aria-label": "The input to vary" },
    options([["", "Choose an input…"], ...names], chosen),
  );
  const solve = () => {
    chosen = choice.value;
    put(answer, chosen ? h("p.muted", "Searching…") : null);
    if (!chosen) return run(() => {});
    return run(
      async (signal) =>
        put(answer, solution(await post("v1/solve", question({ for: chosen }), AbortSignal.any([signal, ofCase])))),
      (problem) => put(answer, h("p", prose(problem.message))),
    );
  };
  choice.addEventListener("change", solve);
  if (choice.value) solve();
  return names.length > 0 && card("Range that passes", choice, answer);
}

function solution({ unit, ranges, undecided, notes }) {
  const span = ({ low, high }) => {
    if (low == null) return high == null ? "any value" : `up to ${quantity(high, unit)}`;
    return high == null ? `from ${quantity(low, unit)}` : `${quantity(low, unit)} to ${quantity(high, unit)}`;
  };
  const end = (side, reason) => (reason ? h("p.muted", `${side}: ${prose(reason)}`) : null);
  const passing = (range) =>
    h(
      "li",
      badge("pass"),
      h(
        "div",
        h("p", h("strong", span(range)), range.basis === "estimated" && " (estimate)"),
        end("Below", range.low_reason),
        end("Above", range.high_reason),
      ),
    );
  const open = (range) =>
    h(
      "li",
      badge("undecided"),
      h("div", h("p", span(range)), end("Needs", range.missing.map(({ name }) => words(name)).join(", "))),
    );
  return [
    !ranges.length && h("p", "No value passes."),
    h("ul.findings", ranges.map(passing), undecided.map(open)),
    notes.map((note) => h("p.muted", prose(note))),
  ];
}

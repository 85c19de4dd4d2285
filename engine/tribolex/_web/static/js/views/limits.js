// Each comparison that the checks made, with a bar for its margin. The tightest come first.

import { h, table } from "../dom.js";
import { badge, digitsToTellApart, number, OPERATORS, quantity } from "../format.js";
import { stepName } from "../packs.js";
import { address } from "../state.js";

export function limitTable(limits, pack) {
  const tightness = (limit) => (limit.met ? (limit.share ?? 1e9) : -1e9 + (limit.share ?? 0));
  const rows = limits.toSorted((first, second) => tightness(first) - tightness(second)).map((limit) => row(limit, pack));
  return table("limits", ["Check", h("th.number", "Value"), "Limit", h("th", { colspan: 2 }, "Margin")], rows);
}

function row(limit, pack) {
  const digits = digitsToTellApart(limit.value, limit.limit);
  const names = (limit.quantity.match(/[A-Za-z_]\w*/g) ?? []).filter((name) => pack.field(name).role !== "undeclared");
  const value = (limit.estimated ? "≈\u00a0" : "") + number(limit.value, digits);
  const margin =
    limit.share == null
      ? quantity(limit.margin, /^deg[CF]$/.test(limit.unit) ? (limit.unit === "degC" ? "K" : "degF") : limit.unit, 3)
      : `${number(100 * limit.share, 2, false)}\u00a0%`;
  return h(
    `tr.${limit.met ? "met" : limit.severity}`,
    h("td", limit.step && `${stepName(limit.step)}: `, limit.label, !limit.met && [" ", badge(limit.severity)]),
    h("td.number", { title: limit.estimated && "An estimate" }, h("a.derived", { href: address("why", `${names}`) }, value)),
    h("td.limit", `${OPERATORS[limit.operator]}\u00a0${quantity(limit.limit, limit.unit, digits)}`),
    h("td.bar", bar(limit)),
    h("td.number", margin),
  );
}

/** It grows to the right from the limit's line, or to the left beyond it. With no scale to it, it is dotted. */
function bar({ share, met }) {
  const fill = h(`span.${met ? "ahead" : "beyond"}.${share == null ? "unscaled" : ""}`);
  fill.style.setProperty("--share", Math.min(1, Math.abs(share ?? 1)));
  return h("div.margin", { "aria-hidden": "true" }, fill);
}

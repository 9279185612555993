// Cost by rank for both sides.

import { html, svg } from "./dom.js";
import { COSTS, costText, decimal } from "./format.js";
/** @import { Route } from "./routes.js" */
/** @import { Side } from "./state.js" */
/** @import { Select } from "./verdict.js" */
/** @typedef {{side: Side, name: string, routes: Route[], selected: number}} Series */

const HEIGHT = 104;
const MARGIN = { top: 8, right: 14, bottom: 18, left: 54 };

/** @param {Series[]} series @param {string} cost @param {number} width @param {Select} select @returns {Element[]} */
export function costChart(series, cost, width, select) {
  const costs = series.flatMap(({ routes }) => routes.map((route) => route.cost));
  if (costs.length === 0) return [];
  const ranks = Math.max(...series.map(({ routes }) => routes.length));
  const [least, most] = [costs.reduce((a, b) => Math.min(a, b)), costs.reduce((a, b) => Math.max(a, b))];
  const step = roundStep((most - least || 1) / 3);
  const low = Math.floor(least / step) * step;
  const high = Math.max(Math.ceil(most / step) * step, low + step);
  const [left, right, bottom] = [MARGIN.left, width - MARGIN.right, HEIGHT - MARGIN.bottom];
  const x = (/** @type {number} */ rank) => left + 8 + ((right - left - 8) * (rank - 1)) / Math.max(1, ranks - 1);
  const y = (/** @type {number} */ value) => bottom - ((bottom - MARGIN.top) * (value - low)) / (high - low);

  const summary = `Cost by rank, from ${costText(least, cost)} to ${costText(most, cost)}. The lists hold the values.`;
  const chart = svg("svg", { viewBox: `0 0 ${width} ${HEIGHT}`, height: HEIGHT, role: "img", "aria-label": summary });
  const digits = Math.max(0, -Math.floor(Math.log10(step)));
  for (let value = low; value < high + step / 2; value += step) {
    chart.append(
      svg("line", { class: "grid", x1: left, x2: right, y1: y(value), y2: y(value) }),
      svg("text", { x: left - 6, y: y(value) + 3.5, "text-anchor": "end" }, decimal(value, digits)),
    );
  }
  const rankStep = Math.max(1, roundStep(ranks / 7));
  for (let rank = 1; rank <= ranks; rank = (Math.floor(rank / rankStep) + 1) * rankStep) {
    chart.append(svg("text", { x: x(rank), y: HEIGHT - 3, "text-anchor": "middle" }, decimal(rank)));
  }

  for (const { side, name, routes, selected } of series) {
    const points = routes.map((route) => `${x(route.rank)},${y(route.cost)}`).join(" ");
    const group = svg("g", { class: `series ${side}` }, svg("polyline", { points }));
    for (const route of routes) {
      const size = route.rank === selected ? 5.5 : ranks > 40 ? 1.6 : 3.6;
      const mark = symbol(side, x(route.rank), y(route.cost), size);
      mark.classList.toggle("selected", route.rank === selected);
      mark.append(svg("title", {}, `${name}, route ${route.rank}: ${costText(route.cost, cost)}`));
      mark.addEventListener("click", () => select(side, route.rank));
      group.append(mark);
    }
    // Where the two lists agree one series hides the other, but not its selection.
    chart.insertBefore(group, selected ? null : chart.querySelector(".series:has(.selected)"));
  }

  const { label, unit } = COSTS[cost];
  const keys = series.map(({ side, name }) => html("span", { class: side }, html("span", { class: "symbol" }), name));
  return [html("figcaption", {}, html("b", {}, `${label}${unit && ` (${unit})`} by rank`), ...keys), chart];
}

/** A disc for one side and an open diamond for the other. @param {Side} side @param {number} x @param {number} y @param {number} size */
function symbol(side, x, y, size) {
  if (side === "left") return svg("circle", { class: "mark", cx: x, cy: y, r: size });
  const r = size * 1.3;
  return svg("path", { class: "mark", d: `M${x},${y - r}l${r},${r}l${-r},${r}l${-r},${-r}z` });
}

/** The next of 1, 2, 5, 10, 20 and so on. @param {number} least */
function roundStep(least) {
  const power = 10 ** Math.floor(Math.log10(least));
  return power * ([1, 2, 5].find((factor) => factor * power >= least) ?? 10);
}

// What an answer and a selected route mean, in words.

import { GRAPHHOPPER } from "./api.js";
import { button, html } from "./dom.js";
import { costText, decimal, percent, plural, roughLength } from "./format.js";
import { lengthOf, pointsOf } from "./geometry.js";
import { mainStreets } from "./routes.js";
/** @import { Algorithms, Answer } from "./api.js" */
/** @import { Route } from "./routes.js" */
/** @import { Point } from "./state.js" */

/** @type {Record<string, string | undefined>} */
const LIMITS = {
  timeout: "ran out of time",
  memory: "ran out of memory",
  max_visited_nodes: "reached the server's limit of visited nodes",
};

/**
 * @param {Answer} answer @param {string} departureTime as chosen, whether or not the algorithm takes it
 * @param {Algorithms} algorithms
 */
export function notesOn(answer, departureTime, algorithms) {
  const { algorithm, cost, departure_time: used, max_overlap: maxOverlap = 1 } = answer.search;
  const notes = [...answer.warnings, whyFewer(answer)];
  if (algorithm === "alternatives" && answer.routes.slice(1).some(({ overlap }) => overlap > maxOverlap + 1e-6)) {
    notes.push("The limit on overlap leaves out road that no sensible route avoids; the column counts it.");
  }
  if (departureTime && !used) {
    notes.push(`${algorithms[algorithm].label} cannot use a departure time: these routes keep the profile's speeds.`);
  }
  if (algorithm === GRAPHHOPPER && cost !== "weight") {
    notes.push("GraphHopper always searches by the profile's weight. Choose that cost to compare like with like.");
  }
  return notes.filter(Boolean);
}

/** @param {Answer} answer */
function whyFewer({ routes, stopped, search, exact, cut }) {
  const found = `${decimal(routes.length)} of ${plural(search.k, "route")}`;
  if (LIMITS[stopped]) {
    return `The search ${LIMITS[stopped]} after ${found}. These are certain; more may exist. Try a smaller K.`;
  }
  if (routes.length >= search.k) return "";
  if (cut.length > 0) {
    const names = [...new Set(cut.map((link) => link.name))].join(", ");
    const links = cut.length === 1 ? "the link" : `one of the ${cut.length} links`;
    return `Only ${found}: every route must take ${links} marked ✕ (${names}).`;
  }
  if (search.algorithm === GRAPHHOPPER) return `Only ${found}: GraphHopper finds no other alternative.`;
  if (search.max_overlap !== undefined) {
    const limits = `stretch ${search.max_stretch} and ${percent(search.max_overlap)} overlap`;
    return `Only ${found}: no other was found within ${limits}. Raise a limit for more.`;
  }
  if (stopped === "max_stretch") return `Only ${found}: any other costs over ${search.max_stretch} times the best.`;
  return `Only ${found}: ${exact ? "no other loopless route exists" : "this algorithm finds no other"}.`;
}

/**
 * Where a route leaves the best one, with a button to zoom to each place.
 * @param {Route} route @param {Answer} answer @param {(points: Point[]) => void} zoomTo
 */
export function describeSelection(route, { routes, search }, zoomTo) {
  const name = html("b", {}, `Route ${route.rank}`);
  if (route.rank === 1) return [name, " is the best. Select another to see where it leaves this one."];
  const extra = route.cost - routes[0].cost;
  const costs = Math.abs(extra) < 0.005 ? "costs the same" : `costs ${costText(extra, search.cost)} more`;
  const count = route.detours.length;
  if (count === 0) return [name, ` ${costs} and keeps to the roads of the best route.`];
  const places = route.detours.map((span) => {
    const [street = "unnamed road"] = mainStreets(route, [span]);
    const text = `${street}, ${roughLength(lengthOf(route, span))}`;
    return button(text, { class: "chip", title: "Zoom to this detour" }, () => zoomTo(pointsOf(route, span)));
  });
  return [name, ` ${costs} and leaves the best route ${["once", "twice"][count - 1] ?? `${count} times`}: `, ...places];
}

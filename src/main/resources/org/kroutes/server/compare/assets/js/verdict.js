// The comparison of the two sides, in words.

import { comparable, firstDifference, onlyIn, whyAbsent } from "./comparison.js";
import { button, html } from "./dom.js";
import { costText, plural } from "./format.js";
import { SIDES } from "./state.js";
/** @import { Algorithms, Answer } from "./api.js" */
/** @import { Route } from "./routes.js" */
/** @import { Side } from "./state.js" */
/** @typedef {(side: Side, rank: number) => void} Select */

const MOST_RANKS_LISTED = 10;

/**
 * The names of the two sides, told apart even if they run the same algorithm.
 * @param {string[]} chosen @param {Algorithms} algorithms
 */
export function sideNames(chosen, algorithms) {
  const suffixes = chosen[0] === chosen[1] ? [" (first)", " (second)"] : ["", ""];
  return chosen.map((name, i) => algorithms[name].label + suffixes[i]);
}

/** @param {Answer[]} answers of both sides @param {Select} select @param {Algorithms} algorithms @returns {HTMLElement[]} */
export function verdict(answers, select, algorithms) {
  const chosen = answers.map((answer) => answer.search.algorithm);
  const names = sideNames(chosen, algorithms);
  const { agree, title, detail } = costLists(answers, names);
  const findings = [0, 1].flatMap((i) => absences(answers, names, i, select, algorithms));
  if (findings.length === 0) findings.push(html("li", {}, "Both found the same routes: neither missed one."));
  return [
    html("h2", { class: agree ? "agree" : "differ" }, title),
    html("ul", {}, html("li", {}, detail), ...findings),
  ];
}

/** @param {Answer[]} answers @param {string[]} names */
function costLists([left, right], names) {
  if (left.search.cost !== right.search.cost) {
    const costs = `${names[0]} ranks by ${left.search.cost} and ${names[1]} by ${right.search.cost}.`;
    return {
      agree: false,
      title: "The sides rank by different costs",
      detail: `${costs} Choose a cost for both to compare them rank by rank.`,
    };
  }
  if (!comparable(left, right)) {
    const timed = left.search.departure_time ? 0 : 1;
    const time = left.search.departure_time ?? right.search.departure_time;
    const detail = `${names[timed]} leaves at ${time}; ${names[1 - timed]} uses the profile's speeds.`;
    return { agree: false, title: "The costs rest on different travel times", detail };
  }
  const at = firstDifference(left.routes, right.routes);
  if (at >= 0) {
    const [a, b] = [left, right].map(
      ({ routes, search }, i) => `${costText(routes[at].cost, search.cost)} for ${names[i]}`,
    );
    return {
      agree: false,
      title: `The cost lists differ from rank ${at + 1}`,
      detail: `Route ${at + 1} costs ${a} and ${b}.`,
    };
  }
  const [a, b] = [left.routes.length, right.routes.length];
  if (a === b) {
    return {
      agree: true,
      title: "The cost lists agree",
      detail: `Each has ${plural(a, "route")}, with the same cost at every rank.`,
    };
  }
  const detail = `${names[0]} has ${plural(a, "route")} and ${names[1]} has ${b}; the costs match as far as both go.`;
  return { agree: false, title: `The cost lists differ from rank ${Math.min(a, b) + 1}`, detail };
}

/**
 * The routes of the other side that one side lacks, by cause.
 * @param {Answer[]} answers @param {string[]} names @param {number} side @param {Select} select
 * @param {Algorithms} algorithms
 */
function absences(answers, names, side, select, algorithms) {
  const [answer, other] = [answers[side], answers[1 - side]];
  const [differs, otherDiffers] = [answer, other].map(({ search }) => algorithms[search.algorithm].differs);
  const absent = onlyIn(other, answer);
  const line = (/** @type {string} */ verb, /** @type {Route[]} */ routes, reason = "") => {
    if (routes.length === 0) return [];
    const sentence = `${names[side]} ${verb} ${plural(routes.length, "route")} of ${names[1 - side]}${reason}: `;
    return [html("li", {}, sentence, ...rankButtons(routes, SIDES[1 - side], names[1 - side], select))];
  };
  if (!comparable(answer, other)) return line("does not have", absent);

  const that = (/** @type {string} */ cause) => absent.filter((route) => whyAbsent(answer, route) === cause);
  return [
    ...(other.search.algorithm === "gf" && answer.exact
      ? line("leaves out", that("missed"), " for looping")
      : line("missed", that("missed"), differs && !otherDiffers ? ", as it wants routes that differ" : "")),
    ...line("left out", that("tied"), ", tied with its own last"),
    ...line("did not reach", that("beyond"), ", as its list ends at a lower cost"),
  ];
}

/** @param {Route[]} routes @param {Side} side @param {string} name @param {Select} select */
function rankButtons(routes, side, name, select) {
  const buttons = routes
    .slice(0, MOST_RANKS_LISTED)
    .map(({ rank }) =>
      button(String(rank), { class: "chip", "aria-label": `Show route ${rank} of ${name}` }, () => select(side, rank)),
    );
  const more = routes.length - buttons.length;
  return more > 0 ? [...buttons, ` and ${more} more`] : buttons;
}

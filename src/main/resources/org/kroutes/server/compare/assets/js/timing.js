// Times both sides alike. A first answer says little: the server may be cold, and the two sides ran at once.

import { fetchMillis, GRAPHHOPPER } from "./api.js";
/** @import { Answer } from "./api.js" */

/** @typedef {{millis: number, runs: number, whole: boolean}} Timing `whole` if it is of the request, not the search */

/** The server counts as warm after so many rounds in which no side got faster by a twentieth. */
const STEADY_ROUNDS = 10;
const FASTER = 0.95;
const MOST_MILLIS = 3000;

/**
 * Repeats the searches in turns, and gives the fastest run of each.
 * @param {Answer[]} answers @param {string} api @param {AbortSignal} signal @returns {Promise<Timing[]>}
 */
export async function timeInTurns(answers, api, signal) {
  // GraphHopper does not tell the time of its search alone.
  const whole = answers.some(({ search }) => search.algorithm === GRAPHHOPPER);
  const timings = answers.map(({ millis }) => ({ millis: whole ? millis.request : millis.search, runs: 1, whole }));
  // A search this long has warmed up by its end, and is too dear to repeat.
  const repeated = answers.flatMap((_, i) => (timings[i].millis < MOST_MILLIS ? [i] : []));
  const end = performance.now() + MOST_MILLIS;
  try {
    for (let steady = 0; steady < STEADY_ROUNDS && performance.now() < end; steady++) {
      for (const i of repeated) {
        const { request, search } = await fetchMillis(answers[i].search, api, signal);
        const millis = whole ? request : search;
        if (millis < timings[i].millis * FASTER) steady = -1;
        timings[i] = { millis: Math.min(millis, timings[i].millis), runs: timings[i].runs + 1, whole };
      }
    }
  } catch {
    // A busy server is not pressed further; the runs so far stand.
  }
  return timings;
}

// The page's requests. Addresses are relative, so it also works under a path prefix.

import { decodeLines } from "./geometry.js";
import { toRoutes } from "./routes.js";
import { pointLetter } from "./state.js";
/** @import { Route } from "./routes.js" */
/** @import { Point, Side, State } from "./state.js" */

/**
 * An algorithm and its defaults. One that `differs` passes over cheap routes on purpose. An option that it does not take
 * is missing, and one without a default is null.
 * @typedef {{label: string, about: string, differs: boolean, cost: string, max_stretch?: number | null,
 *   max_overlap?: number, departure_time?: null}} Algorithm
 */
/** @typedef {Record<string, Algorithm>} Algorithms by name, in the order of the menus */
/**
 * @typedef {{api: string, profiles: string[], max_k: number, max_points: number, algorithms: Algorithms,
 *   example: Point[], places: Record<string, Point>, bounds: [Point, Point], travel_times: boolean, made_up: boolean,
 *   tiles: {url: string, attribution: string, max_zoom: number} | null}} Setup
 */
/**
 * One side's search, with the limits that apply to its algorithm. `stretchIsSet` if that limit is the user's own.
 * @typedef {{algorithm: string, points: Point[], profile: string, cost: string, k: number, max_stretch?: number,
 *   stretchIsSet: boolean, max_overlap?: number, departure_time?: string}} Search
 */
/** @typedef {{request: number, search: number}} Millis GraphHopper's are both of the request */
/** @typedef {{point: Point, metres: number}} Snap where a point met the road, and how far that was */
/** @typedef {{name: string, points: Point[]}} CutLink */
/**
 * @typedef {{search: Search, routes: Route[], millis: Millis, exact: boolean, stopped: string, warnings: string[],
 *   snaps: Snap[], cut: CutLink[]}} Answer
 */

export const GRAPHHOPPER = "alternative_route";

const TIMING_HEADER = "X-Kroutes-Millis";
const MULTIPLIER = 1e6;

/** @returns {Promise<Setup>} */
export async function fetchSetup() {
  const { body: setup } = await fetchJson("setup", {});
  const { max_stretch, max_overlap } = setup.algorithms.diverse;
  const stock = { label: "GraphHopper", about: "GraphHopper's own alternative_route", differs: true };
  setup.algorithms[GRAPHHOPPER] = { ...stock, cost: "weight", max_stretch, max_overlap };
  return setup;
}

/** @param {State} state @param {Side} side @param {Setup} setup @returns {Search} */
export function searchFor(state, side, setup) {
  const defaults = setup.algorithms[state[side]];
  const limit = (/** @type {"max_stretch" | "max_overlap"} */ name) =>
    name in defaults && state[name] ? Number(state[name]) : (defaults[name] ?? undefined);
  return {
    algorithm: state[side],
    points: state.points,
    profile: state.profile,
    cost: state.cost || defaults.cost,
    k: Number(state.k),
    max_stretch: limit("max_stretch"),
    stretchIsSet: "max_stretch" in defaults && Boolean(state.max_stretch),
    max_overlap: limit("max_overlap"),
    departure_time: ("departure_time" in defaults && state.departure_time) || undefined,
  };
}

/**
 * Rejects with an error whose message is fit to show.
 * @param {Search} search @param {string} api @param {AbortSignal} signal @returns {Promise<Answer>}
 */
export async function fetchAnswer(search, api, signal) {
  const drawn = { details: ["street_name"], points_encoded_multiplier: MULTIPLIER, way_point_max_distance: 0 };
  const { paths, kroutes, millis } = await post(search, drawn, api, signal);
  const routes = toRoutes(paths.slice(0, search.k), search.cost);
  const [snapped] = decodeLines([paths[0].snapped_waypoints], MULTIPLIER);
  return {
    search,
    routes,
    millis,
    exact: kroutes?.exact ?? false,
    stopped: kroutes?.stopped ?? (routes.length < search.k ? "exhausted" : "k"),
    warnings: (kroutes?.warnings ?? []).map(withLetters),
    snaps: snapped.points.map((point, i) => ({
      point,
      metres: kroutes?.snap_distances?.[i] ?? L.latLng(point).distanceTo(search.points[i]),
    })),
    cut: (kroutes?.cut ?? []).map(toCutLink),
  };
}

/** The time of a search whose routes are not described. @param {Search} search @param {string} api @param {AbortSignal} signal */
export async function fetchMillis(search, api, signal) {
  return (await post(search, { calc_points: false }, api, signal)).millis;
}

/** @param {Search} search @param {object} output @param {string} api @param {AbortSignal} signal */
async function post(search, output, api, signal) {
  const stock = search.algorithm === GRAPHHOPPER;
  const { body, response } = await fetchJson(api + (stock ? "route" : "kroutes"), {
    method: "POST",
    headers: { "Content-Type": "application/json", [TIMING_HEADER]: "wanted" },
    signal,
    body: JSON.stringify({
      ...(stock ? alternativeRoute(search) : kroutesFields(search)),
      ...output,
      points: search.points.map(([lat, lon]) => [lon, lat]),
      profile: search.profile,
      instructions: false,
    }),
  });
  const request = Number(response.headers.get(TIMING_HEADER) ?? body.info.took);
  /** @type {Millis} */
  const millis = { request, search: body.kroutes?.search_ms ?? request };
  return { paths: body.paths, kroutes: body.kroutes, millis };
}

/** A stretch limit that is sent binds every route, as the default does not. @param {Search} search */
function kroutesFields({ stretchIsSet, max_stretch, ...fields }) {
  return stretchIsSet ? { ...fields, max_stretch } : fields;
}

/** @param {Search} search */
function alternativeRoute(search) {
  if (search.points.length > 2) {
    throw new Error("GraphHopper's own alternatives take no via points. Remove them, or choose another algorithm.");
  }
  return {
    algorithm: GRAPHHOPPER,
    // GraphHopper refuses to look for a single alternative.
    "alternative_route.max_paths": Math.max(2, search.k),
    "alternative_route.max_weight_factor": search.max_stretch,
    "alternative_route.max_share_factor": search.max_overlap,
  };
}

/** @param {{name?: string, points: [lon: number, lat: number][]}} link @returns {CutLink} */
function toCutLink({ name, points }) {
  return { name: name || "unnamed road", points: points.map(([lon, lat]) => [lat, lon]) };
}

/** The server counts points from 0. @param {string} sentence */
function withLetters(sentence) {
  return sentence.replace(/^Point (\d+)/, (_, index) => `Point ${pointLetter(Number(index))}`);
}

/** @param {string} address @param {RequestInit} init */
async function fetchJson(address, init) {
  const response = await fetch(address, init).catch((cause) => {
    throw new Error("The server cannot be reached. Is it still running?", { cause });
  });
  const body = await response.json().catch(() => undefined);
  if (response.ok && body) return { body, response };
  throw new Error(explain(response.status, body));
}

/**
 * GraphHopper counts points from 0 and speaks of connections; the page letters them and speaks of routes.
 * @param {number} status
 * @param {{message?: string, hints?: {details?: string, point_index?: number}[]}} [error]
 */
function explain(status, error) {
  const { details = "", point_index: index = 0 } = error?.hints?.[0] ?? {};
  const point = `Point ${pointLetter(index)}`;
  if (details.endsWith("PointOutOfBoundsException"))
    return `${point} is outside the loaded map. Move it onto a street.`;
  if (details.endsWith("PointNotFoundException"))
    return `${point} is not near a road that this profile may use. Move it onto one.`;
  if (details.endsWith("ConnectionNotFoundException"))
    return "No route connects these points with this profile. Move one of them.";
  return error?.message ?? `The server sent no usable answer (HTTP status ${status}).`;
}

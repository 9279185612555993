// Starts the page and keeps the URL, the form and both sides on one state.

import { fetchSetup, searchFor } from "./api.js";
import { costChart } from "./chart.js";
import { onlyIn } from "./comparison.js";
import { bindControls } from "./controls.js";
import { find, html } from "./dom.js";
import { backgroundTiles, linkMaps } from "./maps.js";
import { toPoint } from "./markers.js";
import { Panel } from "./panel.js";
import { fromQuery, SIDES, toQuery } from "./state.js";
import { timeInTurns } from "./timing.js";
import { Trip } from "./trip.js";
import { sideNames, verdict } from "./verdict.js";
/** @import { Setup } from "./api.js" */
/** @import { Side, State } from "./state.js" */

/** @param {string} text */
function announce(text) {
  Object.assign(find("#banner", HTMLElement), { textContent: text, hidden: !text });
}

/** @param {Setup} setup */
function start(setup) {
  find("#workspace", HTMLElement).hidden = false;
  let { state } = fromQuery("", setup);
  /** Set for a new trip, and cleared once the maps show its routes or the user takes over. */
  let fitWanted = true;
  /** The answers that the verdict speaks of. @type {unknown[]} */
  let compared = [];
  let timing = new AbortController();

  const chart = find("#chart", HTMLElement);
  const trip = new Trip(setup, update);
  const showControls = bindControls(setup, update);
  const panels = SIDES.map((side) => new Panel(side, setup, state, update, onAnswer));
  const maps = panels.map((panel) => panel.map);
  const showTiles = backgroundTiles(maps, setup, find("#tiles-note", HTMLElement));
  linkMaps(maps);
  for (const map of maps) {
    map.on("click", (event) => trip.place(toPoint(event.latlng)));
    map.on("dragstart", () => (fitWanted = false));
    map.getContainer().addEventListener("keydown", ({ key, target, currentTarget }) => {
      if (key === "Enter" && target === currentTarget) trip.place(toPoint(map.getCenter()));
    });
  }
  find("#fit", HTMLElement).addEventListener("click", fit);
  find("#example", HTMLElement).addEventListener("click", fitNewTrip);
  new ResizeObserver(showChart).observe(chart);
  addEventListener("popstate", () => location.search !== toQuery(state) && openUrl());
  openUrl();

  function openUrl() {
    const opened = fromQuery(location.search, setup);
    const moved = String(opened.state.points) !== String(state.points);
    state = opened.state;
    announce(opened.problems.join(" "));
    history.replaceState(null, "", toQuery(state));
    show();
    if (moved || fitWanted) fitNewTrip();
  }

  /** A new search is a step in the history, and ends the selection on its side. @param {Partial<State>} changes */
  function update(changes) {
    const before = state;
    state = { ...state, ...changes };
    const searchKey = (/** @type {State} */ of, /** @type {Side} */ side) => JSON.stringify(searchFor(of, side, setup));
    const changed = SIDES.filter((side) => searchKey(before, side) !== searchKey(state, side));
    changed.forEach((side) => (state[`${side}_route`] = ""));
    announce("");
    show();
    const placed = state.points.filter((point) => !before.points.includes(point));
    if (placed.some((point) => !maps[0].getBounds().contains(point))) fitNewTrip();
    history[changed.length > 0 ? "pushState" : "replaceState"](null, "", toQuery(state));
  }

  /** @param {Side} side @param {number} rank */
  function select(side, rank) {
    update({ [`${side}_route`]: String(rank) });
  }

  function show() {
    trip.show(state.points);
    showControls(state);
    const sameTrip = [...state.points.map((point) => ["point", String(point)]), ["profile", state.profile]];
    find("#maps-link", HTMLAnchorElement).search = String(new URLSearchParams(sameTrip));
    showTiles(state.tiles === "on");
    panels.forEach((panel) => panel.show(state));
    showComparison();
  }

  function onAnswer() {
    showComparison();
    if (fitWanted) fit();
    fitWanted &&= panels.some((panel) => panel.busy);
  }

  function showComparison() {
    const busy = panels.some((panel) => panel.busy);
    const [left, right] = panels.map((panel) => panel.answer);
    find("#comparison", HTMLElement).ariaBusy = String(busy);
    showChart();
    if ([left, right, busy].every((part, i) => part === compared[i])) return;
    compared = [left, right, busy];
    timing.abort();
    if (!busy) time();
    panels[0].showUnique(left && right ? onlyIn(left, right) : []);
    panels[1].showUnique(left && right ? onlyIn(right, left) : []);
    const waiting = html("h2", { class: "waiting" }, busy ? "Searching…" : "A comparison needs routes on both sides");
    const lines = left && right ? verdict([left, right], select, setup.algorithms) : [waiting];
    find("#verdict", HTMLElement).replaceChildren(...lines);
  }

  async function time() {
    timing = new AbortController();
    const { signal } = timing;
    panels.forEach((panel) => panel.showTiming(undefined));
    const answers = panels.flatMap((panel) => panel.answer ?? []);
    const timings = await timeInTurns(answers, setup.api, signal);
    if (!signal.aborted) panels.filter((panel) => panel.answer).forEach((panel, i) => panel.showTiming(timings[i]));
  }

  function showChart() {
    const names = sideNames([state.left, state.right], setup.algorithms);
    const [cost, otherCost] = SIDES.map((side) => searchFor(state, side, setup).cost);
    const series = SIDES.map((side, i) => {
      const routes = panels[i].answer?.routes ?? [];
      // Two costs cannot share an axis, but every route has a length.
      const plotted = cost === otherCost ? routes : routes.map((route) => ({ ...route, cost: route.distance }));
      return { side, name: names[i], routes: plotted, selected: Number(state[`${side}_route`]) };
    });
    chart.replaceChildren(...costChart(series, cost === otherCost ? cost : "distance", chart.clientWidth, select));
  }

  function fitNewTrip() {
    fitWanted = panels.some((panel) => panel.busy);
    fit();
  }

  function fit() {
    const routes = panels.flatMap((panel) => panel.answer?.routes ?? []);
    maps.forEach((map) => map.invalidateSize({ animate: false }));
    panels[0].zoomTo([...state.points, ...routes.flatMap((route) => route.points)]);
  }
}

fetchSetup().then(start, (error) => announce(`The page cannot start. ${error.message}`));

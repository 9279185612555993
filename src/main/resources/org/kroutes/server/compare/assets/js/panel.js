// One side of the comparison: its algorithm, its search, and the map and list of its answer.

import { fetchAnswer, searchFor } from "./api.js";
import { button, find, html } from "./dom.js";
import { FORMATS, save } from "./export.js";
import { decimal, elapsed, plural } from "./format.js";
import { RouteList } from "./list.js";
import { createMap, dataCredit } from "./maps.js";
import { Markers } from "./markers.js";
import { describeSelection, notesOn } from "./notes.js";
import { draw, drawRemarks } from "./overlay.js";
/** @import { Answer, Setup } from "./api.js" */
/** @import { Route } from "./routes.js" */
/** @import { Point, Side, State, Update } from "./state.js" */
/** @import { Timing } from "./timing.js" */

/** Long enough that a held key sends one search. */
const SETTLE_MILLIS = 120;

export class Panel {
  /** Always for the current state: it is dropped as soon as another search starts. @type {Answer | undefined} */
  answer;
  busy = false;
  #error = "";
  /** @type {Timing | undefined} */
  #timing;
  #searchKey = "";
  #pending = new AbortController();
  /** What the map and the notes show, to skip drawing it again. @type {unknown[]} */
  #drawn = [];
  #side;
  #setup;
  #update;
  #onAnswer;
  #state;
  #root;
  #list;
  #markers;
  #overlay;

  /** @param {Side} side @param {Setup} setup @param {State} state @param {Update} update @param {() => void} onAnswer */
  constructor(side, setup, state, update, onAnswer) {
    this.#side = side;
    this.#setup = setup;
    this.#state = state;
    this.#update = update;
    this.#onAnswer = onAnswer;
    this.#root = find(".panel", HTMLElement, document.importNode(find("#panel", HTMLTemplateElement).content, true));
    const ordinal = side === "left" ? "First" : "Second";
    Object.assign(this.#root, { id: side, ariaLabel: `${ordinal} algorithm and its routes` });
    this.#root.classList.add(side);
    find("#results", HTMLElement).append(this.#root);

    const choice = find("select", HTMLSelectElement, this.#root);
    choice.ariaLabel = `${ordinal} algorithm`;
    choice.append(...Object.entries(setup.algorithms).map(([name, { label }]) => new Option(label, name)));
    choice.addEventListener("change", () => update({ [side]: choice.value }));
    for (const format of FORMATS) {
      const download = () => this.answer && save(format, this.answer, dataCredit(setup));
      this.#part("footer").append(button(format.label, { class: "link", name: format.extension }, download));
    }
    this.#list = new RouteList(this.#part(".routes"), (rank) => this.#select(rank));
    this.#part(".map").ariaLabel = `${ordinal} map. Arrow keys pan, plus and minus zoom, Enter sets a point.`;
    this.map = createMap(this.#part(".map"), setup);
    this.#overlay = L.layerGroup().addTo(this.map);
    this.#markers = new Markers(this.map, (index, point) => update({ points: this.#state.points.with(index, point) }));
  }

  /** Follows the state, searching again only if this side's search has changed. @param {State} state */
  show(state) {
    this.#state = state;
    find("select", HTMLSelectElement, this.#root).value = state[this.#side];
    this.#markers.show(state.points);
    if (JSON.stringify(searchFor(state, this.#side, this.#setup)) !== this.#searchKey) this.#search();
    this.#render();
  }

  /** @param {Route[]} routes that the other side lacks */
  showUnique(routes) {
    this.#list.showUnique(routes);
    this.#part(".count").textContent = routes.length > 0 ? "★ only on this side" : "";
  }

  /** @param {Timing | undefined} timing */
  showTiming(timing) {
    this.#timing = timing;
    this.#render();
  }

  /** @param {Point[]} points */
  zoomTo(points) {
    this.map.fitBounds(L.latLngBounds(points), {
      paddingTopLeft: [30, 50],
      paddingBottomRight: [30, 30],
      maxZoom: 17.5,
      animate: false,
    });
  }

  async #search() {
    const search = searchFor(this.#state, this.#side, this.#setup);
    this.#searchKey = JSON.stringify(search);
    this.#pending.abort();
    this.#pending = new AbortController();
    const { signal } = this.#pending;
    this.answer = undefined;
    this.#timing = undefined;
    this.#error = "";
    this.busy = true;
    await new Promise((resolve) => setTimeout(resolve, SETTLE_MILLIS));
    /** @type {Answer | Error} */
    const outcome = await fetchAnswer(search, this.#setup.api, signal).catch((error) => error);
    // An answer may arrive in spite of the abort; a newer search has the panel by then.
    if (signal.aborted) return;
    if (outcome instanceof Error) this.#error = outcome.message;
    else this.answer = outcome;
    this.busy = false;
    this.#list.show(this.answer);
    this.#render();
    this.#onAnswer();
  }

  #render() {
    const { answer, busy } = this;
    const { view, departure_time: departureTime } = this.#state;
    this.#root.ariaBusy = String(busy);
    this.#part(".about").textContent = this.#setup.algorithms[this.#state[this.#side]].about;
    this.#part(".figures").replaceChildren(
      ...(answer ? figures(answer, this.#timing) : busy ? [figure("Status", "Searching…")] : []),
    );
    this.#root.querySelectorAll("footer button").forEach((element) => element.toggleAttribute("disabled", !answer));
    // The last routes stay, dimmed, until the next come: the page does not jump.
    this.#part(".answer").inert = busy;
    const selected = answer?.routes[Number(this.#state[`${this.#side}_route`]) - 1];
    const drawn = [answer, this.#error, view, selected, departureTime];
    if (busy) this.#drawn = [];
    if (busy || drawn.every((part, i) => part === this.#drawn[i])) return;
    this.#drawn = drawn;

    const retry = () => {
      this.#search();
      this.#update({});
    };
    this.#part(".notes").replaceChildren(
      ...(answer
        ? notesOn(answer, departureTime, this.#setup.algorithms).map((note) => html("p", { class: "note" }, note))
        : [
            html(
              "p",
              { class: "note error" },
              this.#error.replace(/[.?]?$/, (end) => `${end || "."} `),
              button("Try again", { class: "link" }, retry),
            ),
          ]),
    );
    const close = button("×", { class: "icon", "aria-label": "Clear the selection" }, () => this.#select(0));
    const words = answer && selected && describeSelection(selected, answer, (points) => this.zoomTo(points));
    this.#part(".selection").replaceChildren(...(words ? [html("p", {}, ...words), close] : []));
    this.#list.showSelected(selected?.rank ?? 0);

    const { layers, legend } = draw(answer?.routes ?? [], view, selected, (rank) => this.#select(rank));
    const remarks = answer ? drawRemarks(answer) : { layers: [], legend: [] };
    this.#overlay.clearLayers();
    [...layers, ...remarks.layers].forEach((layer) => this.#overlay.addLayer(layer));
    // Leaflet's tooltip listeners would make each line a tab stop; the list serves the keyboard.
    this.#root.querySelectorAll("path").forEach((path) => path.setAttribute("tabindex", "-1"));
    this.#part(".legend").replaceChildren(...legend, ...remarks.legend);
  }

  /** @param {number} rank or 0 for none */
  #select(rank) {
    this.#update({ [`${this.#side}_route`]: rank ? String(rank) : "" });
  }

  /** @param {string} selector */
  #part(selector) {
    return find(selector, HTMLElement, this.#root);
  }
}

/** @param {Answer} answer @param {Timing | undefined} timing */
function figures({ routes, exact }, timing) {
  const time = figure(timing?.whole ? "Request time" : "Search time", timing ? elapsed(timing.millis) : "Timing…");
  if (timing) time.title = `The fastest of ${plural(timing.runs, "run")}, taking turns with the other side`;
  return [figure("Routes", decimal(routes.length)), time, figure("Exact", exact ? "Yes" : "No")];
}

/** @param {string} name @param {string} value */
function figure(name, value) {
  return html("div", {}, html("dt", {}, name), html("dd", {}, value));
}

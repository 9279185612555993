// The ranked list of one side. It is a single tab stop; the arrow keys move through it.

import { html, swatch } from "./dom.js";
import { decimal, duration, metres, percent } from "./format.js";
import { rankColor } from "./palette.js";
/** @import { Answer } from "./api.js" */
/** @import { Route } from "./routes.js" */

export class RouteList {
  /** @type {HTMLTableRowElement[]} */
  #rows = [];
  #selected = 0;
  #container;
  #select;

  /** @param {HTMLElement} container @param {(rank: number) => void} select rank 0 selects none */
  constructor(container, select) {
    this.#container = container;
    this.#select = select;
    container.addEventListener("keydown", (event) => this.#onKey(event));
  }

  /** @param {Answer | undefined} answer */
  show(answer) {
    const weighted = answer?.search.cost === "weight";
    this.#rows = answer?.routes.map((route) => this.#row(route, weighted)) ?? [];
    const titles = ["Rank", "Streets", "Length", "Time", ...(weighted ? ["Weight"] : []), "Stretch", "Overlap"];
    const head = html(
      "tr",
      {},
      ...titles.map((title) => html("th", { scope: "col", class: title === "Streets" ? "streets" : "" }, title)),
    );
    const table = html(
      "table",
      { role: "grid", "aria-label": "Routes by rank" },
      html("thead", {}, head),
      html("tbody", {}, ...this.#rows),
    );
    this.#container.replaceChildren(...(answer ? [table] : []));
    this.#container.scrollTop = 0;
  }

  /** @param {number} rank */
  showSelected(rank) {
    this.#selected = rank;
    const current = this.#rows[rank - 1] ?? this.#rows.find((row) => row === document.activeElement) ?? this.#rows[0];
    this.#rows.forEach((row, i) => {
      row.ariaSelected = String(i + 1 === rank);
      row.tabIndex = row === current ? 0 : -1;
    });
    if (!rank) return;
    // Unlike scrollIntoView, this leaves the page where it is. The sticky head is one row high.
    const { offsetTop: top, offsetHeight: height } = current;
    const list = this.#container;
    list.scrollTop = Math.min(Math.max(list.scrollTop, top + height - list.clientHeight), top - height);
  }

  /** Marks the routes that the other side lacks. @param {Route[]} routes */
  showUnique(routes) {
    const ranks = new Set(routes.map((route) => route.rank));
    this.#rows.forEach((row, i) => row.classList.toggle("unique", ranks.has(i + 1)));
  }

  /** @param {Route} route @param {boolean} weighted */
  #row(route, weighted) {
    const { rank } = route;
    const streets = route.streets.join(", ");
    const cell = (/** @type {string} */ name, /** @type {string} */ text) => html("td", { class: name }, text);
    const unique = html("span", { class: "only-here", title: "The other side does not have this route" }, "★");
    const row = html(
      "tr",
      {},
      html("td", {}, swatch(`rank rank-${rank}`, rankColor(rank), String(rank)), unique),
      html("td", { class: "streets", title: streets }, streets || "unnamed roads"),
      cell("length", metres(route.distance)),
      cell("time", duration(route.seconds)),
      ...(weighted ? [cell("weight", decimal(route.cost, 1))] : []),
      cell("stretch", decimal(route.stretch, 4)),
      cell("overlap", percent(route.overlap)),
    );
    row.addEventListener("click", () => this.#select(rank === this.#selected ? 0 : rank));
    return row;
  }

  /** @param {KeyboardEvent} event */
  #onKey(event) {
    const at = this.#rows.findIndex((row) => row === event.target) + 1;
    const toggled = at === this.#selected ? 0 : at;
    const last = this.#rows.length;
    /** @type {Record<string, number | undefined>} */
    const ranks = {
      ArrowDown: Math.min(last, at + 1),
      ArrowUp: Math.max(1, at - 1),
      PageDown: Math.min(last, at + 10),
      PageUp: Math.max(1, at - 10),
      Home: 1,
      End: last,
      Enter: toggled,
      " ": toggled,
      Escape: 0,
    };
    const rank = ranks[event.key];
    if (rank === undefined) return;
    event.preventDefault();
    this.#select(rank);
    this.#rows[rank - 1]?.focus({ preventScroll: true });
  }
}

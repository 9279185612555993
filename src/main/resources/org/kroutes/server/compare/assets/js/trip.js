// The trip's points in the form, and what a click on the map does to them.

import { button, find, html } from "./dom.js";
import { parsePoint, pointLetter, pointName } from "./state.js";
/** @import { Setup } from "./api.js" */
/** @import { Point, Update } from "./state.js" */

export class Trip {
  /** @type {Point[]} */
  #points = [];
  #list = find("#points", HTMLElement);
  #problem = find("#points-problem", HTMLElement);
  #setup;
  #update;

  /** @param {Setup} setup @param {Update} update */
  constructor(setup, update) {
    this.#setup = setup;
    this.#update = update;
    find("#places", HTMLElement).append(...Object.keys(setup.places).map((name) => new Option(name)));
    find("#reverse", HTMLElement).addEventListener("click", () => update({ points: this.#points.toReversed() }));
    find("#example", HTMLElement).addEventListener("click", () => update({ points: [...setup.example] }));
  }

  /** Keeps the fields it has where it can, and with them the keyboard focus. @param {Point[]} points */
  show(points) {
    if (points === this.#points) return;
    if (points.length !== this.#points.length)
      this.#list.replaceChildren(...points.map((_, i) => this.#row(i, points.length)));
    this.#points = points;
    this.#problem.textContent = "";
    this.#list.querySelectorAll("input").forEach((field, i) => {
      const place = Object.entries(this.#setup.places).find(([, point]) => String(point) === String(points[i]));
      field.value = place?.[0] ?? points[i].join(", ");
      field.ariaInvalid = "false";
    });
  }

  /** Clicks set the start and the end in turn, unless the user has chosen via points. @param {Point} point */
  place(point) {
    const points = this.#points;
    const role = find("[name=click]:checked", HTMLInputElement).value;
    if (role !== "via") {
      find(`[name=click][value=${role === "start" ? "end" : "start"}]`, HTMLInputElement).checked = true;
      this.#update({ points: points.with(role === "start" ? 0 : -1, point) });
    } else if (points.length < this.#setup.max_points) {
      this.#update({ points: points.toSpliced(-1, 0, point) });
    } else {
      this.#problem.textContent = `A trip has at most ${this.#setup.max_points} points.`;
    }
  }

  /** @param {number} index @param {number} count */
  #row(index, count) {
    const name = pointName(index, count);
    const field = html("input", { type: "text", list: "places", spellcheck: "false", "aria-label": name });
    field.addEventListener("change", () => {
      const point = parsePoint(field.value, this.#setup);
      if (point) return this.#update({ points: this.#points.with(index, point) });
      field.ariaInvalid = "true";
      this.#problem.textContent = `${name} must be latitude, longitude or a listed place, not “${field.value}”.`;
    });
    const pin = html(
      "span",
      { class: index > 0 && index < count - 1 ? "pin via" : "pin", "aria-hidden": "true" },
      pointLetter(index),
    );
    const remove = button("×", { class: "icon", "aria-label": `Remove ${name}` }, () => {
      this.#update({ points: this.#points.toSpliced(index, 1) });
      this.#list.querySelectorAll("input")[Math.max(0, index - 1)].focus();
    });
    return html("li", {}, pin, field, ...(count > 2 ? [remove] : []));
  }
}

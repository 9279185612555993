// The trip's points on one map, moved by dragging or with the arrow keys.

import { html } from "./dom.js";
import { pointLetter, pointName } from "./state.js";
/** @import { Point } from "./state.js" */

/** In pixels. @type {Record<string, [number, number]>} */
const STEPS = { ArrowLeft: [-12, 0], ArrowRight: [12, 0], ArrowUp: [0, -12], ArrowDown: [0, 12] };

/** @param {L.LatLng} position @returns {Point} */
export function toPoint(position) {
  const { lat, lng } = position.wrap();
  return [Number(lat.toFixed(6)), Number(lng.toFixed(6))];
}

export class Markers {
  /** @type {L.Marker[]} */
  #markers = [];
  /** @type {Point[]} */
  #points = [];
  #map;
  #onMove;

  /** @param {L.Map} map @param {(index: number, point: Point) => void} onMove */
  constructor(map, onMove) {
    this.#map = map;
    this.#onMove = onMove;
  }

  /** Keeps the markers it has where it can, and with them the keyboard focus. @param {Point[]} points */
  show(points) {
    if (points === this.#points) return;
    this.#points = points;
    if (points.length !== this.#markers.length) {
      this.#markers.forEach((marker) => marker.remove());
      this.#markers = points.map((point, i) => this.#add(point, i, points.length));
    }
    points.forEach((point, i) => this.#markers[i].setLatLng(point));
  }

  /** @param {Point} point @param {number} index @param {number} count */
  #add(point, index, count) {
    const map = this.#map;
    const pin = html("span", { class: index > 0 && index < count - 1 ? "pin via" : "pin" }, pointLetter(index));
    const icon = L.divIcon({ html: pin, className: "point-marker", iconSize: [26, 26] });
    const title = `${pointName(index, count)}: drag it, or use the arrow keys`;
    const marker = L.marker(point, { icon, title, draggable: true, autoPan: true, zIndexOffset: 1000 }).addTo(map);
    marker.on("dragend", () => this.#onMove(index, toPoint(marker.getLatLng())));
    // A listener keeps a click on the marker from counting as one on the map.
    marker.on("click", () => marker.getElement()?.focus());
    marker.getElement()?.setAttribute("aria-label", title);
    marker.getElement()?.addEventListener("keydown", (event) => {
      if (!STEPS[event.key]) return;
      L.DomEvent.stop(event);
      this.#onMove(index, toPoint(map.unproject(map.project(marker.getLatLng()).add(STEPS[event.key]))));
    });
    return marker;
  }
}

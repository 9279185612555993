// The two maps: their base layers, and the link that keeps them on the same view.

import { html } from "./dom.js";
import { StreetLayer } from "./streets.js";
/** @import { Setup } from "./api.js" */

/** @param {Setup} setup */
export function dataCredit(setup) {
  return setup.made_up ? "Made-up streets" : "© OpenStreetMap contributors";
}

/** Leaflet parses attributions as HTML. @param {string} text */
function escaped(text) {
  return new XMLSerializer().serializeToString(document.createTextNode(text));
}

/** @param {HTMLElement} container @param {Setup} setup */
export function createMap(container, setup) {
  // Without animation the two maps cannot drift apart.
  const map = L.map(container, { minZoom: 2, maxZoom: 20, zoomSnap: 0.25, zoomAnimation: false, fadeAnimation: false });
  map.attributionControl.setPrefix(false);
  map.fitBounds(setup.bounds);
  L.control.scale({ imperial: false, position: "bottomright" }).addTo(map);
  const credit = dataCredit(setup);
  const attribution = setup.made_up ? credit : `<a href="https://www.openstreetmap.org/copyright">${credit}</a>`;
  new StreetLayer({ bounds: L.latLngBounds(setup.bounds).pad(0.05), attribution, zIndex: 1 }).addTo(map);
  container.append(html("div", { class: "crosshair" }, html("span", {}, "Enter sets a point here")));
  new ResizeObserver(() => map.invalidateSize({ animate: false })).observe(container);
  return map;
}

/** @param {L.Map[]} maps */
export function linkMaps(maps) {
  let following = false;
  for (const leader of maps) {
    leader.on("move", () => {
      if (following) return;
      following = true;
      for (const map of maps) if (map !== leader) map.setView(leader.getCenter(), leader.getZoom(), { animate: false });
      following = false;
    });
  }
}

/**
 * Tiles lie over the streets, which show through wherever a tile does not come.
 * @param {L.Map[]} maps @param {Setup} setup @param {HTMLElement} note
 * @returns {(shown: boolean) => void} switches them on and off
 */
export function backgroundTiles(maps, setup, note) {
  if (!setup.tiles) return () => {};
  const { url, attribution: credit, max_zoom: maxNativeZoom } = setup.tiles;
  const attribution = credit === dataCredit(setup) ? undefined : escaped(credit);
  const layers = maps.map(() =>
    L.tileLayer(url, { attribution, maxNativeZoom, maxZoom: 20, zIndex: 2, className: "background" }),
  );
  layers[0].on("tileerror", () => (note.textContent = "No tiles in reach: the streets come from the loaded graph."));
  layers[0].on("tileload remove", () => (note.textContent = ""));
  return (shown) => layers.forEach((layer, i) => (shown ? layer.addTo(maps[i]) : layer.remove()));
}

// Saves the routes on screen. They are written here, since a second search might be cut short elsewhere.

import { html } from "./dom.js";
/** @import { Answer } from "./api.js" */
/** @import { Route } from "./routes.js" */

/** @type {{label: string, extension: string, type: string, write: (answer: Answer, credit: string) => string}[]} */
export const FORMATS = [
  { label: "GeoJSON", extension: "geojson", type: "application/geo+json", write: geoJson },
  { label: "GPX", extension: "gpx", type: "application/gpx+xml", write: gpx },
  { label: "CSV", extension: "csv", type: "text/csv", write: csv },
];

/** @param {(typeof FORMATS)[number]} format @param {Answer} answer @param {string} credit for the map data */
export function save(format, answer, credit) {
  const href = URL.createObjectURL(new Blob([format.write(answer, credit)], { type: format.type }));
  html("a", { href, download: `kroutes-${answer.search.algorithm}.${format.extension}` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** @param {Route} route @param {Answer} answer */
function properties(route, { search }) {
  return {
    algorithm: search.algorithm,
    rank: route.rank,
    cost: route.cost,
    distance_m: route.distance,
    time_s: route.seconds,
    stretch: Number(route.stretch.toFixed(6)),
    overlap: Number(route.overlap.toFixed(6)),
    streets: route.streets.join("; "),
  };
}

/** @param {Answer} answer @param {string} credit */
function geoJson(answer, credit) {
  const features = answer.routes.map((route) => {
    const coordinates = route.points.map(([lat, lon]) => [lon, lat]);
    // A line needs two positions, also where the start is the end.
    if (coordinates.length === 1) coordinates.push(coordinates[0]);
    return { type: "Feature", properties: properties(route, answer), geometry: { type: "LineString", coordinates } };
  });
  return JSON.stringify({ type: "FeatureCollection", attribution: credit, features });
}

/** @param {Answer} answer @param {string} credit */
function gpx({ routes, search }, credit) {
  const tracks = routes.map((route) => {
    const points = route.points.map(([lat, lon]) => `<trkpt lat="${lat.toFixed(6)}" lon="${lon.toFixed(6)}"/>`);
    const about = `<name>${search.algorithm} ${route.rank}</name><desc>${xmlText(route.streets.join("; "))}</desc>`;
    return `<trk>${about}<number>${route.rank}</number><trkseg>${points.join("")}</trkseg></trk>`;
  });
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<gpx version="1.1" creator="kroutes" xmlns="http://www.topografix.com/GPX/1/1">',
    `<metadata><desc>${xmlText(credit)}</desc></metadata>`,
    ...tracks,
    "</gpx>\n",
  ].join("\n");
}

/** @param {string} text */
function xmlText(text) {
  return new XMLSerializer().serializeToString(document.createTextNode(text.replace(/[\p{Cc}\uFFFE\uFFFF]/gu, " ")));
}

/** The byte order mark makes Excel read street names as UTF-8. @param {Answer} answer */
function csv(answer) {
  const rows = answer.routes.map((route) => properties(route, answer));
  const lines = [Object.keys(rows[0]), ...rows.map((row) => Object.values(row).map(csvField))];
  return `\uFEFF${lines.map((fields) => fields.join(",")).join("\r\n")}\r\n`;
}

/** An apostrophe keeps a spreadsheet from running a name as a formula. @param {string | number} value */
function csvField(value) {
  if (typeof value === "number") return String(value);
  const text = /^\s*[=+\-@]/.test(value) ? `'${value}` : value;
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

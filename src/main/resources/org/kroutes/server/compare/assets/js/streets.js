// The streets of the loaded graph as a base map, so that the page needs no tile server.

import { html } from "./dom.js";

/** @typedef {{level: number, name?: string, line: number[]}} Street x and y in turn, in half pixels from the tile's corner */

const TILE_SIZE = 512;
const UNITS_PER_PIXEL = 2;
const MOST_TILES_KEPT = 16;
/** By level, from motorways to paths: the colour, and the width at zoom 14. */
const STYLES = [
  { color: "#b9bfca", width: 3 },
  { color: "#c1c7d1", width: 2.6 },
  { color: "#c9ced7", width: 2 },
  { color: "#d6dae1", width: 1.3 },
  { color: "#dfe2e8", width: 0.8 },
];

/** Drawn once for both maps, which show the same tiles. @type {Map<string, Promise<HTMLCanvasElement>>} */
const drawings = new Map();

/** @param {L.Coords} coords */
function drawing({ z, x, y }) {
  const address = `streets/${z}/${x}/${y}`;
  let canvas = drawings.get(address);
  if (!canvas) {
    canvas = fetchAndDraw(address, z);
    canvas.catch(() => drawings.delete(address));
    drawings.set(address, canvas);
    if (drawings.size > MOST_TILES_KEPT) drawings.delete([...drawings.keys()][0]);
  }
  return canvas;
}

/** @param {string} address @param {number} zoom */
async function fetchAndDraw(address, zoom) {
  const response = await fetch(address);
  const canvas = blankTile();
  const pen = canvas.getContext("2d");
  if (!response.ok || !pen) throw new Error(`Cannot draw ${address}`);
  const streets = await response.json();
  drawLines(pen, streets, zoom);
  drawNames(pen, streets);
  return canvas;
}

function blankTile() {
  return html("canvas", { width: TILE_SIZE * UNITS_PER_PIXEL, height: TILE_SIZE * UNITS_PER_PIXEL });
}

export class StreetLayer extends L.GridLayer {
  /** @param {L.GridLayerOptions} options */
  constructor(options) {
    super({ ...options, tileSize: TILE_SIZE, noWrap: true, updateWhenZooming: false });
  }

  /** @param {L.Coords} coords @param {L.DoneCallback} done */
  createTile(coords, done) {
    const canvas = blankTile();
    drawing(coords).then(
      (streets) => {
        canvas.getContext("2d")?.drawImage(streets, 0, 0);
        done(undefined, canvas);
      },
      (error) => done(error, canvas),
    );
    return canvas;
  }
}

/** @param {CanvasRenderingContext2D} pen @param {Street[]} streets @param {number} zoom */
function drawLines(pen, streets, zoom) {
  pen.lineCap = pen.lineJoin = "round";
  for (let level = STYLES.length - 1; level >= 0; level--) {
    pen.strokeStyle = STYLES[level].color;
    pen.lineWidth = UNITS_PER_PIXEL * Math.max(0.7, STYLES[level].width * 1.4 ** (zoom - 14));
    for (const { line } of streets.filter((street) => street.level === level)) {
      pen.beginPath();
      for (let i = 0; i < line.length; i += 2) pen.lineTo(line[i], line[i + 1]);
      pen.stroke();
    }
  }
}

/** Each name once, along its longest straight piece that has room. @param {CanvasRenderingContext2D} pen @param {Street[]} streets */
function drawNames(pen, streets) {
  Object.assign(pen, { textAlign: "center", textBaseline: "middle", fillStyle: "#667085", strokeStyle: "#f6f7f9" });
  pen.font = `${10 * UNITS_PER_PIXEL}px ${getComputedStyle(document.body).fontFamily}`;
  pen.lineWidth = 3 * UNITS_PER_PIXEL;
  /** @type {{name: string, x: number, y: number, radius: number}[]} */
  const placed = [];
  const pieces = streets.flatMap(namedPieces).sort((a, b) => a.level - b.level || b.length - a.length);
  for (const { name, x, y, angle, length } of pieces) {
    const radius = pen.measureText(name).width / 2 + 10 * UNITS_PER_PIXEL;
    const inside = Math.min(x, y, pen.canvas.width - x, pen.canvas.height - y) > radius;
    if (!inside || length < radius * 0.6) continue;
    if (placed.some((other) => other.name === name || Math.hypot(other.x - x, other.y - y) < other.radius + radius))
      continue;
    placed.push({ name, x, y, radius });
    pen.translate(x, y);
    pen.rotate(angle);
    pen.strokeText(name, 0, 0);
    pen.fillText(name, 0, 0);
    pen.resetTransform();
  }
}

/** @param {Street} street */
function namedPieces({ name, level, line }) {
  const pieces = [];
  for (let i = 2; name && i < line.length; i += 2) {
    const [dx, dy] = [line[i] - line[i - 2], line[i + 1] - line[i - 1]];
    const [x, y] = [line[i] - dx / 2, line[i + 1] - dy / 2];
    pieces.push({ name, level, x, y, angle: Math.atan(dy / dx), length: Math.hypot(dx, dy) });
  }
  return pieces;
}

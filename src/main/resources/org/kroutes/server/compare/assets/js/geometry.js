// Routes as sequences of directed segments. Answers come unsimplified, so two routes on one link share its segments.

/** @import { Point } from "./state.js" */
/** @typedef {{lat: number, lon: number, point: Point, onward: Segment[]}} Vertex lat and lon as encoded */
/** @typedef {{north: number, east: number, to: Vertex}} Segment */
/** @typedef {{points: Point[], segments: Segment[]}} Line segment i joins points i and i + 1 */
/** @typedef {[first: number, last: number]} Span of point indices */

/**
 * Decodes the polylines of one answer. What lines have in common is one object, so segments compare by identity and a
 * thousand near-equal routes take little room.
 * @param {string[]} polylines @param {number} multiplier @returns {Line[]}
 */
export function decodeLines(polylines, multiplier) {
  /** @type {Map<string, Vertex>} */
  const vertices = new Map();
  const vertexAt = (/** @type {number} */ lat, /** @type {number} */ lon) => {
    const key = `${lat},${lon}`;
    const vertex = vertices.get(key) ?? { lat, lon, point: [lat / multiplier, lon / multiplier], onward: [] };
    vertices.set(key, vertex);
    return vertex;
  };
  return polylines.map((polyline) => {
    const numbers = decodeNumbers(polyline);
    let at = vertexAt(numbers[0], numbers[1]);
    /** @type {Line} */
    const line = { points: [at.point], segments: [] };
    for (let i = 2; i < numbers.length; i += 2) {
      const north = numbers[i];
      const east = numbers[i + 1];
      let segment = at.onward.find((known) => known.north === north && known.east === east);
      if (!segment) {
        segment = { north, east, to: vertexAt(at.lat + north, at.lon + east) };
        at.onward.push(segment);
      }
      at = segment.to;
      line.segments.push(segment);
      line.points.push(at.point);
    }
    return line;
  });
}

/** Five bits a character, lowest first; a sixth says that more follow, and the lowest of all is the sign. @param {string} polyline */
function decodeNumbers(polyline) {
  const numbers = [];
  for (let i = 0, bits = 0, shift = 0; i < polyline.length; i++) {
    const chunk = polyline.charCodeAt(i) - 63;
    bits |= (chunk & 31) << shift;
    shift += 5;
    if (chunk < 32) {
      numbers.push(bits & 1 ? ~(bits >> 1) : bits >> 1);
      bits = shift = 0;
    }
  }
  return numbers;
}

/** @param {Line} line @param {Span} span @returns {number} metres */
export function lengthOf({ points }, [first, last] = [0, points.length - 1]) {
  let length = 0;
  for (let i = first; i < last; i++) length += L.CRS.Earth.distance(L.latLng(points[i]), L.latLng(points[i + 1]));
  return length;
}

/** @param {Line} line @param {Span} span */
export function pointsOf(line, [first, last]) {
  return line.points.slice(first, last + 1);
}

/** The longest spans whose segments all pass a test. @param {Line} line @param {(segment: Segment) => boolean} test */
export function spansWhere(line, test) {
  /** @type {Span[]} */
  const spans = [];
  line.segments.forEach((segment, i) => {
    if (!test(segment)) return;
    const open = spans.at(-1);
    if (open?.[1] === i) open[1] = i + 1;
    else spans.push([i, i + 1]);
  });
  return spans;
}

/** For each line, the spans that no earlier line covers: all that needs drawing of it. @param {Line[]} lines */
export function newSpans(lines) {
  const seen = new Set();
  return lines.map((line) => {
    const spans = spansWhere(line, (segment) => !seen.has(segment));
    for (const [first, last] of spans) line.segments.slice(first, last).forEach((segment) => seen.add(segment));
    return spans;
  });
}

/** Each road that the lines use, once, grouped by the number of lines on it. @param {Line[]} lines */
export function roadsByUsage(lines) {
  /** @type {Map<Segment, {count: number, ends: Point[], countedFor?: Segment[]}>} */
  const usage = new Map();
  for (const { segments, points } of lines) {
    segments.forEach((segment, i) => {
      const use = usage.get(segment) ?? { count: 0, ends: points.slice(i, i + 2) };
      if (use.countedFor !== segments) use.count++;
      use.countedFor = segments;
      usage.set(segment, use);
    });
  }
  /** @type {Map<number, Point[][]>} */
  const groups = new Map();
  for (const { count, ends } of usage.values()) {
    const roads = groups.get(count) ?? [];
    const open = roads.at(-1);
    if (open?.at(-1) === ends[0]) open.push(ends[1]);
    else roads.push(ends);
    groups.set(count, roads);
  }
  return groups;
}

// Routes as sequences of directed segments. Answers come unsimplified, so two routes on one link share its segments.

/** @import { Point } from "./state.js" */
/** @typedef {{points: Point[], segments: string[]}} Line segment i joins points i and i + 1 */
/** @typedef {[first: number, last: number]} Span of point indices */

/**
 * Decodes the polyline format of GraphHopper's answers.
 * @param {string} encoded @param {number} multiplier @returns {Line}
 */
export function decodeLine(encoded, multiplier) {
  let index = 0;
  const nextDelta = () => {
    let value = 0;
    for (let scale = 1, more = true; more; scale *= 32) {
      const chunk = encoded.charCodeAt(index++) - 63;
      value += (chunk % 32) * scale;
      more = chunk >= 32;
    }
    return value % 2 ? -(value + 1) / 2 : value / 2;
  };
  /** @type {Line} */
  const line = { points: [], segments: [] };
  for (let lat = 0, lon = 0; index < encoded.length;) {
    const [north, east] = [nextDelta(), nextDelta()];
    if (line.points.length > 0) line.segments.push(`${lat},${lon},${north},${east}`);
    lat += north;
    lon += east;
    line.points.push([lat / multiplier, lon / multiplier]);
  }
  return line;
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

/** The longest spans whose segments all pass a test. @param {Line} line @param {(segment: string) => boolean} test */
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
  /** @type {Map<string, {count: number, ends: Point[]}>} */
  const usage = new Map();
  for (const { segments, points } of lines) {
    const counted = new Set();
    segments.forEach((segment, i) => {
      const use = usage.get(segment) ?? { count: 0, ends: points.slice(i, i + 2) };
      if (!counted.has(segment)) use.count++;
      counted.add(segment);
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

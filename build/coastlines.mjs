// Turns Natural Earth's land into the path data that the map draws.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { feature } from "topojson-client";

/** @typedef {number[]} Point */

/** In degrees: how far a simplified coast may stray, and the smallest island. */
const tolerance = 0.035;
const smallest = 0.3;

/**
 * Mercator's projection in degrees at the equator, as ui/atlas has it.
 * Longitudes run on past the date line, so that no coast jumps across the map.
 * @param {Point[]} ring
 */
function project(ring) {
  const radians = Math.PI / 180;
  let x = ring[0][0];
  const points = ring.map(([lon, lat]) => {
    x = lon + 360 * Math.round((x - lon) / 360);
    return [x, -Math.asinh(Math.tan(lat * radians)) / radians];
  });
  return points.some(([x]) => x < -181) ? points.map(([x, y]) => [x + 360, y]) : points;
}

/**
 * Douglas and Peucker's simplification. It leaves out the last point.
 * @param {Point[]} line
 * @param {(point: Point) => number} allowed How far the result may stray from a point.
 * @returns {Point[]}
 */
function simplify(line, allowed) {
  const [ax, ay] = line[0];
  const [dx, dy] = [line[line.length - 1][0] - ax, line[line.length - 1][1] - ay];
  const length = Math.hypot(dx, dy);
  const distance = (/** @type {Point} */ [x, y]) => (length ? Math.abs((x - ax) * dy - (y - ay) * dx) / length : Math.hypot(x - ax, y - ay));
  const strays = line.map((point) => distance(point) / allowed(point));
  const furthest = strays.reduce((best, stray, i) => (stray > strays[best] ? i : best), 0);
  if (strays[furthest] <= 1) return [line[0]];
  return [...simplify(line.slice(0, furthest + 1), allowed), ...simplify(line.slice(furthest), allowed)];
}

/**
 * @param {Point[]} ring
 * @param {(outline: Point[]) => Point[]} thin
 */
function outline(ring, thin) {
  const extent = (/** @type {number} */ axis) => Math.max(...ring.map((p) => p[axis])) - Math.min(...ring.map((p) => p[axis]));
  const isAntarctic = ring.every(([, lat]) => lat < -60);
  if (isAntarctic || extent(0) + extent(1) < smallest) return "";
  // The projection magnifies the Arctic, where no network needs the detail.
  const isArctic = ring.every(([, lat]) => lat > 59);
  const allowed = isArctic ? 5 * tolerance : tolerance;
  const hundredths = thin(simplify(project(ring), () => allowed)).map((p) => p.map((c) => Math.round(c * 100)));
  if (hundredths.length < 3) return "";
  const steps = hundredths.slice(1).flatMap(([x, y], i) => [x - hundredths[i][0], y - hundredths[i][1]]);
  const text = (/** @type {number[]} */ numbers) => numbers.map((n) => n / 100).join(" ").replace(/\b0\./g, ".").replaceAll(" -", "-");
  return `M${text(hundredths[0])}l${text(steps)}z`;
}

/** @param {(outline: Point[]) => Point[]} [thin] Leaves out further points. */
export function coastlines(thin = (points) => points) {
  const atlas = JSON.parse(readFileSync(createRequire(import.meta.url).resolve("world-atlas/land-50m.json"), "utf8"));
  const land = feature(atlas, /** @type {import("topojson-specification").MultiPolygon} */ (atlas.objects.land.geometries[0]));
  return land.geometry.coordinates.flat().map((ring) => outline(ring, thin)).join("");
}

/**
 * The same coasts within a box, and ever coarser ones away from it.
 * @param {Point} centre
 * @param {Point} reach From the centre to the box's sides.
 */
export function coastlinesAround(centre, reach) {
  const [finest, degreesToStrayOne] = [1e-6, 30];
  const outside = (/** @type {Point} */ point) => Math.hypot(...point.map((c, axis) => Math.max(0, Math.abs(c - centre[axis]) - reach[axis])));
  return coastlines((points) => simplify([...points, points[0]], (point) => finest + (outside(point) / degreesToStrayOne) ** 2));
}

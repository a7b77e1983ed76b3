import { byId, data, format } from "./data.js";

/** Round whole numbers from low to high, at most count + 1 of them. @type {(low: number, high: number, count: number) => number[]} */
const roundValues = (low, high, count) => {
  const rough = Math.max(1, (high - low) / count);
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((k) => k * power >= rough) ?? 10);
  const first = Math.ceil(low / step);
  return Array.from({ length: Math.floor(high / step) - first + 1 }, (_, i) => (first + i) * step);
};

/**
 * A bar chart as SVG. Only numbers come from the run, so nothing needs escaping.
 * @param {object} chart
 * @param {string} chart.title
 * @param {string} chart.x
 * @param {string} chart.y
 * @param {number[][]} chart.rows from, to, then a value for each series, the one in front first
 * @param {boolean} [chart.log]
 */
function barChart({ title, x, y, rows, log }) {
  if (!rows.some((row) => row.slice(2).some(Boolean))) return `<h2>${title}</h2><p>Nothing to plot.</p>`;
  const [first, last] = [rows[0][0], rows[rows.length - 1][1]];
  const peak = Math.max(1, ...rows.flatMap((row) => row.slice(2)));
  const decades = Math.max(1, Math.ceil(Math.log10(peak)));
  const levels = log
    ? Array.from({ length: decades + 1 }, (_, i) => 10 ** i).filter((_, i) => decades < 7 || i % 2 === 0)
    : roundValues(0, peak, 5);
  const left = Math.max(50, 26 + 6.5 * format(levels[levels.length - 1]).length);
  const [width, right, floor, height] = [Math.max(280, byId("plots").clientWidth), 18, 118, 108];
  const across = (/** @type {number} */ v) => left + ((v - first) * (width - right - left)) / (last + 1 - first);
  const up = (/** @type {number} */ v) => floor - height * (log ? (Math.log10(v) + 0.4) / (decades + 0.4) : v / peak);
  const parts = levels.map((v) =>
    `<path d="M${left} ${up(v)}H${width - right}"/><text x="${left - 5}" y="${up(v) + 4}" text-anchor="end">${format(v)}</text>`);
  for (const [from, to, ...values] of rows) {
    const span = across(to + 1) - across(from);
    const hint = `${format(from)}${to > from ? ` to ${format(to)}` : ""}: ${values.map(format).join(", ")}`;
    parts.push(...values.map((v, series) => v ? `<rect class="series${series}" x="${across(from)}" y="${up(v)}"
      width="${Math.max(1, span > 4 ? span - 1 : span + 0.5)}" height="${floor - up(v)}"><title>${hint}</title></rect>` : "").reverse());
  }
  const count = Math.max(2, Math.min(8, (width - left) / (7 * format(last).length + 18)));
  const marks = roundValues(first, last, count);
  for (const v of marks.length ? marks : [first]) {
    const at = across(v + 0.5);
    const nudged = Math.min(at, width - 3.5 * format(v).length);
    parts.push(`<path class="axis" d="M${at} ${floor}v4"/><text class="mark" x="${nudged}" y="${floor + 16}">${format(v)}</text>`);
  }
  return `<h2>${title}</h2><svg viewBox="0 0 ${width} 154" text-anchor="middle" role="img" aria-label="${title}">${parts.join("")}
    <path class="axis" d="M${left} ${floor}H${width - right}"/><text x="${(left + width - right) / 2}" y="150">${x}</text>
    <text transform="translate(11 ${floor - height / 2}) rotate(-90)">${y}</text></svg>`;
}

export function drawPlots() {
  const populations = data.story?.populations;
  const heading = populations && populations[0][1] > 0 ? "Greatest population over time" : "Population over time";
  byId("plots").innerHTML = [
    ...(populations ? [{ title: heading, x: "time (ticks)", y: "cells", rows: populations }] : []),
    { title: "Deliveries by latency", x: "latency (ticks)", y: "deliveries (log)", rows: data.latency, log: true },
    { title: "Mean and greatest (pale) latency", x: "time (ticks)", y: "latency (ticks)", rows: data.timeline.map((row) => row.slice(0, 4)) },
    { title: "Longest queue over time", x: "time (ticks)", y: "messages", rows: data.timeline.map((row) => [row[0], row[1], row[4]]) },
  ].map(barChart).join("");
}

/** The plots of stretch, as SVG. Only numbers come from the network, so nothing needs escaping. */

/**
 * @param {object} chart
 * @param {string} chart.title
 * @param {string} chart.x
 * @param {[number, string][]} chart.levels a height from 0 to 1, and its name
 * @param {{ height: number, mark: string, hint: string }[]} chart.bars
 * @param {number} width
 */
function columns({ title, x, levels, bars }, width) {
  if (!bars.length) return `<h2>${title}</h2><p>No message arrived.</p>`;
  const [left, floor, tall] = [52, 112, 104];
  const span = Math.min(48, (width - left - 14) / bars.length);
  const room = Math.ceil((10 + 6.5 * Math.max(...bars.map((bar) => bar.mark.length))) / span);
  const every = [1, 2, 5, 10].find((step) => step >= room) ?? room;
  const lines = levels.map(([height, name]) =>
    `<path d="M${left} ${floor - tall * height}H${width}"/><text x="${left - 5}" y="${floor - tall * height + 4}" text-anchor="end">${name}</text>`);
  const boxes = bars.map(({ height, mark, hint }, i) =>
    `<rect x="${left + span * (i + 0.1)}" y="${floor - tall * height}" width="${0.8 * span}" height="${tall * height}"><title>${hint}</title></rect>
    ${i % every ? "" : `<text x="${left + span * (i + 0.5)}" y="${floor + 15}">${mark}</text>`}`);
  return `<h2>${title}</h2><svg viewBox="0 0 ${width} 148" text-anchor="middle" role="img" aria-label="${title}">${lines.join("")}${boxes.join("")}
    <path class="axis" d="M${left} ${floor}H${width}"/><text x="${(left + width) / 2}" y="144">${x}</text></svg>`;
}

/** @param {number[][]} bins the greatest stretch, or 0 for no bound, and the messages @param {number} width */
export function stretchChart(bins, width) {
  const total = bins.reduce((sum, [, messages]) => sum + messages, 0);
  const decades = 5;
  return columns({
    title: "Delivered messages by stretch (log scale)",
    x: "hops taken ÷ fewest possible",
    levels: ["100%", "10%", "1%", "0.1%", "0.01%"].map((name, i) => [1 - i / decades, name]),
    bars: bins.map(([upTo, messages], i) => ({
      height: messages && Math.max(0.01, 1 + Math.log10(messages / total) / decades),
      mark: upTo ? String(upTo) : "more",
      hint: `${i ? `Above ${bins[i - 1][0]}${upTo ? `, up to ${upTo}` : ""}` : "Exactly 1"}: ${messages.toLocaleString("en-GB")}`,
    })),
  }, width);
}

/** @param {number[][]} rows the fewest hops from and to, and the mean stretch @param {number} width */
export function distanceChart(rows, width) {
  const excess = Math.max(0.02, ...rows.map(([, , stretch]) => stretch - 1));
  const power = 10 ** Math.floor(Math.log10(excess));
  const top = power * ([1, 2, 4, 6, 8].find((k) => k * power >= excess) ?? 10);
  return columns({
    title: "Mean stretch by distance",
    x: "hops of the shortest path",
    levels: [0, 0.5, 1].map((height) => [height, (1 + height * top).toFixed(2)]),
    bars: rows.map(([from, to, stretch]) => ({
      height: Math.max(0.01, (stretch - 1) / top),
      mark: String(from),
      hint: `${from}${to > from ? ` to ${to}` : ""}: ${stretch.toFixed(3)}`,
    })),
  }, width);
}

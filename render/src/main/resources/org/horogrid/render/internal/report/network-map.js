/** Draws a network's map on any canvas, in the page's palette. It knows nothing else of the page. */

/**
 * Nodes are numbered by descending degree, and each array but the last three has an entry for each.
 * @typedef {object} MapData
 * @property {boolean} tree
 * @property {boolean} whole whether every node and working link is here
 * @property {number} opacity of the other links
 * @property {string[]} names
 * @property {string[]} labels empty if the nodes have none
 * @property {(string | number)[]} addresses a long one is given by its depth
 * @property {number[]} degrees
 * @property {number[]} radii in 100,000ths
 * @property {number[]} angles in 100,000ths of a radian
 * @property {number[]} dots radii, in 10,000ths of the width
 * @property {number[]} widths of the links to parents, likewise
 * @property {number[]} hues -1 for grey
 * @property {number[]} parents -1 for none
 * @property {number[]} links the other links, in pairs
 * @property {number[][]} rings number, radius
 * @property {[string, number, number, number, number, string][]} sectors name, hue, angles from and to, inner radius, note
 */

const TURN = 2 * Math.PI;
const BUNDLES = 12;
const MOST_ZOOM = 400;
const REST_MS = 120;

export class MapView {
  /** The point of the disc in the middle, and the magnification. */
  view = { x: 0, y: 0, zoom: 1 };
  selected = -1;
  /** @type {number[]} */
  route = [];
  target = -1;
  /** How many hops of the route are drawn, with a part of the next. */
  progress = 0;

  #backdrop = document.createElement("canvas");
  #painted = { ...this.view };
  /** @type {number[][]} */
  #taken = [];
  #frame = 0;
  #timer = 0;

  /** @param {HTMLCanvasElement} canvas @param {MapData} map */
  constructor(canvas, map) {
    this.canvas = canvas;
    this.map = map;
    this.points = map.radii.map((r, node) => polar(r / 1e5, map.angles[node] / 1e5));
    /** @type {number[][]} */
    this.neighbours = map.names.map(() => []);
    const join = (/** @type {number} */ a, /** @type {number} */ b) => this.neighbours[a].push(b) && this.neighbours[b].push(a);
    map.parents.forEach((parent, node) => parent < 0 || join(node, parent));
    for (let i = 0; i < map.links.length; i += 2) join(map.links[i], map.links[i + 1]);
  }

  get width() {
    return this.canvas.clientWidth;
  }

  /** Pixels for the disc's radius. A narrow map leaves no room for names round its rim. */
  get scale() {
    return this.width * (this.width < 500 ? 0.48 : 0.425) * this.view.zoom;
  }

  /** Pixels for a thousandth of the width, as dots and lines grow a little with the zoom. */
  get #unit() {
    return (Math.max(600, this.width) / 1000) * Math.min(2.4, this.view.zoom ** 0.35);
  }

  /** @param {number} node */
  label(node) {
    return this.map.labels[node] ?? this.map.names[node];
  }

  /** @param {number[]} point */
  toScreen([x, y], scale = this.scale, half = this.width / 2) {
    return [half + scale * (x - this.view.x), half - scale * (y - this.view.y)];
  }

  /** The node at a place on the screen, or -1. @param {number} x @param {number} y */
  nodeAt(x, y) {
    const [scale, half, unit] = [this.scale, this.width / 2, this.#unit];
    let [best, least] = [-1, 12];
    this.points.forEach((point, node) => {
      const [u, v] = this.toScreen(point, scale, half);
      const gap = Math.max(0, Math.hypot(u - x, v - y) - (this.map.dots[node] * unit) / 10);
      if (gap < least) [best, least] = [node, gap];
    });
    return best;
  }

  /** Moves at once by stretching the last drawing, and draws afresh on coming to rest. @param {number} x @param {number} y @param {number} zoom */
  look(x, y, zoom) {
    const within = Math.max(1, Math.hypot(x, y));
    this.view = { x: x / within, y: y / within, zoom: Math.min(MOST_ZOOM, Math.max(1, zoom)) };
    clearTimeout(this.#timer);
    if (this.points.length < 1000) this.repaint();
    else this.#timer = setTimeout(() => this.repaint(), REST_MS);
    this.refresh();
  }

  /** Magnifies about a place on the screen. @param {number} factor */
  zoomBy(factor, x = this.width / 2, y = this.width / 2) {
    const zoom = Math.min(MOST_ZOOM, Math.max(1, this.view.zoom * factor));
    const shift = (1 - this.view.zoom / zoom) / this.scale;
    this.look(this.view.x + shift * (x - this.width / 2), this.view.y - shift * (y - this.width / 2), zoom);
  }

  /** Moves the map by some pixels. @param {number} dx @param {number} dy */
  pan(dx, dy) {
    this.look(this.view.x - dx / this.scale, this.view.y + dy / this.scale, this.view.zoom);
  }

  /** Draws everything afresh, as after a change of size or theme. */
  repaint() {
    this.#painted = { ...this.view };
    const pen = this.#pen(this.#backdrop);
    this.#ground(pen);
    this.#links(pen);
    this.#nodes(pen);
    this.refresh();
  }

  /** Draws the selection, the route and the names over the rest, at the next frame. */
  refresh() {
    if (this.#frame) return;
    this.#frame = requestAnimationFrame(() => {
      this.#frame = 0;
      const pen = this.#pen(this.canvas);
      const side = (this.width * this.view.zoom) / this.#painted.zoom;
      const [x, y] = this.toScreen([this.#painted.x, this.#painted.y]);
      pen.drawImage(this.#backdrop, x - side / 2, y - side / 2, side, side);
      this.#taken = [];
      this.#selection(pen);
      this.#journey(pen);
      this.#names(pen);
    });
  }

  /** Clears a canvas. @param {HTMLCanvasElement} canvas */
  #pen(canvas) {
    canvas.width = canvas.height = Math.max(1, Math.round(this.width * devicePixelRatio));
    const pen = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
    pen.scale(devicePixelRatio, devicePixelRatio);
    Object.assign(pen, { lineCap: "round", textAlign: "center", textBaseline: "middle" });
    return pen;
  }

  /** @param {CanvasRenderingContext2D} pen */
  #ground(pen) {
    const [x, y] = this.toScreen([0, 0]);
    const hues = palette();
    disc(pen, [x, y], this.scale, colour("paper"));
    for (const [, hue, from, to, inner] of this.map.sectors) {
      const rim = new Path2D();
      rim.arc(x, y, this.scale + (hue < 0 ? 6 : 1.5), -to, -from);
      stroke(pen, rim, hue < 0 ? colour("ink") : hues[hue + 1], hue < 0 ? 1 : 3, 1);
      if (hue < 0) continue;
      rim.arc(x, y, inner * this.scale, -from, -to, true);
      Object.assign(pen, { fillStyle: hues[hue + 1], globalAlpha: 0.08 }).fill(rim);
    }
    for (const [, radius] of [...this.map.rings, [0, 1]]) {
      const ring = new Path2D();
      ring.arc(x, y, radius * this.scale, 0, TURN);
      stroke(pen, ring, colour("rim"), 0.7, 0.6);
    }
  }

  /** The control points on the screen of the curve from one node to another, as in the still picture. @param {number} one @param {number} other */
  #curve(one, other, scale = this.scale, half = this.width / 2) {
    const { parents, radii, angles, tree } = this.map;
    const [from, to] = parents[one] === other ? [other, one] : [one, other];
    const [r1, r2, a2] = [radii[from] / 1e5, radii[to] / 1e5, angles[to] / 1e5];
    const a1 = r1 ? angles[from] / 1e5 : a2;
    const turn = a2 - a1 - TURN * Math.round((a2 - a1) / TURN);
    const apart = Math.abs(turn) / Math.PI;
    const [pull, swing] = [0.4 + 0.6 * (1 - apart) ** 4, (0.1 + 0.2 * apart) * turn];
    const between = tree && parents[to] === from
      ? [polar(r1 + 0.3 * (r2 - r1), a1 + 0.3 * turn), polar((r1 + r2) / 2, a2 - 0.15 * turn)]
      : [polar(r1 * pull, a1 + swing), polar(r2 * pull, a2 - swing)];
    const curve = [this.points[from], ...between, this.points[to]].map((point) => this.toScreen(point, scale, half));
    return from === one ? curve : curve.reverse();
  }

  /** @param {CanvasRenderingContext2D} pen */
  #links(pen) {
    const { links, parents, hues, widths, opacity } = this.map;
    const [scale, half, unit, inks] = [this.scale, this.width / 2, this.#unit, palette()];
    for (let bundle = 0; bundle < BUNDLES; bundle++) {
      const path = new Path2D();
      for (let i = 2 * bundle; i < links.length; i += 2 * BUNDLES) trace(path, this.#curve(links[i], links[i + 1], scale, half));
      stroke(pen, path, colour("rim"), 0.7, Math.min(1, 2 * opacity));
    }
    /** @type {Map<string, Path2D>} */
    const paths = new Map();
    parents.forEach((parent, node) => {
      if (parent < 0) return;
      const key = `${hues[node]} ${widths[node]}`;
      const path = paths.get(key) ?? new Path2D();
      paths.set(key, trace(path, this.#curve(parent, node, scale, half)));
    });
    for (const [key, path] of [...paths].reverse()) {
      const [hue, width] = key.split(" ").map(Number);
      stroke(pen, path, hue < 0 && width < 10 ? colour("rim") : inks[hue + 1], (width * unit) / 10, Math.min(0.9, 0.09 * width));
    }
  }

  /** @param {CanvasRenderingContext2D} pen */
  #nodes(pen) {
    const [scale, half, unit, inks, paper] = [this.scale, this.width / 2, this.#unit, palette(), colour("paper")];
    for (let node = this.points.length - 1; node >= 0; node--) {
      const [at, radius] = [this.toScreen(this.points[node], scale, half), (this.map.dots[node] * unit) / 10];
      if (radius > 2.5) disc(pen, at, radius + 0.8, paper);
      disc(pen, at, radius, inks[this.map.hues[node] + 1]);
    }
  }

  /** @param {CanvasRenderingContext2D} pen */
  #selection(pen) {
    if (this.selected < 0) return;
    const [path, scale, half] = [new Path2D(), this.scale, this.width / 2];
    const others = this.neighbours[this.selected];
    for (const other of others) trace(path, this.#curve(this.selected, other, scale, half));
    stroke(pen, path, colour("accent"), others.length > 60 ? 0.6 : 1.6, Math.min(0.9, 8 / Math.sqrt(others.length + 1)));
    this.#mark(pen, this.selected, colour("accent"));
  }

  /** Rings a node and names it. @param {CanvasRenderingContext2D} pen @param {number} node @param {string} ink */
  #mark(pen, node, ink) {
    const [at, ring] = [this.toScreen(this.points[node]), new Path2D()];
    const radius = Math.max(8, (this.map.dots[node] * this.#unit) / 10) + 3;
    ring.arc(at[0], at[1], radius, 0, TURN);
    stroke(pen, ring, ink, 2, 1);
    this.#name(pen, this.label(node), at, radius + 2, colour("paper"), ink);
  }

  /** @param {CanvasRenderingContext2D} pen */
  #journey(pen) {
    if (!this.route.length) return;
    const [path, ink, paper] = [new Path2D(), colour("ink"), colour("paper")];
    let head = this.toScreen(this.points[this.route[0]]);
    for (let hop = 0; hop < this.progress; hop++) {
      const part = curveUpTo(this.#curve(this.route[hop], this.route[hop + 1]), Math.min(1, this.progress - hop));
      trace(path, part);
      head = part[3];
    }
    stroke(pen, path, paper, 6, 0.85);
    stroke(pen, path, ink, 2.6, 1);
    disc(pen, head, 5, ink);
    const numbered = this.route.length <= 15;
    this.route.slice(0, Math.floor(this.progress) + 1).forEach((node, hop) => {
      const [x, y] = this.toScreen(this.points[node]);
      disc(pen, [x, y], numbered ? 8 : 3, ink);
      this.#taken.push([x, y, 6, 6]);
      if (numbered) Object.assign(pen, { fillStyle: paper, font: "11px system-ui, sans-serif" }).fillText(String(hop), x, y + 0.5);
    });
    for (const node of new Set([this.route[0], this.target])) if (node !== this.selected) this.#mark(pen, node, ink);
  }

  /** Names the sectors, the route's nodes, and then the greatest nodes in sight. @param {CanvasRenderingContext2D} pen */
  #names(pen) {
    const [scale, half, unit, ink, paper] = [this.scale, this.width / 2, this.#unit, colour("ink"), colour("paper")];
    for (const [name, hue, from, to, , note] of this.map.sectors) {
      const at = this.toScreen(polar(1, (from + to) / 2));
      if (name) this.#name(pen, hue < 0 ? `${name} ${note}` : name, at, 8, colour("soft"), "transparent", 1);
    }
    const marked = [this.selected, ...(this.route.length ? [this.route[0], this.target] : [])];
    const passed = this.route.length <= 15 ? this.route.slice(0, Math.floor(this.progress) + 1) : [];
    let left = this.points.length <= 60 ? 99 : half / 11;
    for (const node of new Set([...passed, ...this.points.keys()])) {
      const at = this.toScreen(this.points[node], scale, half);
      if (marked.includes(node) || at.some((v) => Math.abs(v - half) > half)) continue;
      const radius = Math.max(passed.includes(node) ? 8 : 0, (this.map.dots[node] * unit) / 10);
      this.#taken.push([...at, 0.7 * radius, 0.7 * radius]);
      this.#name(pen, this.label(node), at, radius + 1, ink, `${paper}c8`);
      if (--left < 0) break;
    }
    for (const [number, radius] of this.map.rings) this.#name(pen, String(number), this.toScreen([radius, 0]), -6, colour("soft"), "transparent", 1);
  }

  /**
   * Writes a text beside a place, on the first side that has room, outwards if possible.
   * @param {CanvasRenderingContext2D} pen @param {string} text @param {number[]} at @param {number} gap @param {string} ink @param {string} plate
   */
  #name(pen, text, [x, y], gap, ink, plate, sides = 8) {
    const short = [...text].length > 20 ? `${[...text].slice(0, 19).join("")}…` : text;
    Object.assign(pen, { font: "12px system-ui, sans-serif", globalAlpha: 1 });
    const [w, h, half] = [pen.measureText(short).width / 2 + 3, 8, this.width / 2];
    const [originX, originY] = this.toScreen([0, 0]);
    const clamp = (/** @type {number} */ v) => Math.max(-1, Math.min(1, v));
    for (const eighths of [0, 1, -1, 2, -2, 3, -3, 4].slice(0, sides)) {
      const [dx, dy] = polar(1, Math.atan2(y - originY, x - originX) + (eighths * TURN) / 8);
      const [u, v] = [x + gap * dx + w * clamp(2.5 * dx), y + gap * dy + h * clamp(1.6 * dy)];
      if (Math.abs(u - half) > half - w || Math.abs(v - half) > half - h) continue;
      if (this.#taken.some(([a, b, c, d]) => Math.abs(a - u) < c + w && Math.abs(b - v) < d + h)) continue;
      this.#taken.push([u, v, w, h]);
      pen.beginPath();
      pen.roundRect(u - w, v - h, 2 * w, 2 * h, 4);
      Object.assign(pen, { fillStyle: plate }).fill();
      Object.assign(pen, { fillStyle: ink }).fillText(short, u, v + 0.5);
      return;
    }
  }
}

/** @param {number} radius @param {number} angle */
function polar(radius, angle) {
  return [radius * Math.cos(angle), radius * Math.sin(angle)];
}

/** @param {string} name */
function colour(name) {
  return getComputedStyle(document.documentElement).getPropertyValue(`--${name}`).trim();
}

/** Grey, and then the hues. */
function palette() {
  return [colour("edge"), ...colour("distinct").split(/\s+/)];
}

/** @param {CanvasRenderingContext2D} pen @param {Path2D} path @param {string} ink @param {number} width @param {number} opacity */
function stroke(pen, path, ink, width, opacity) {
  Object.assign(pen, { strokeStyle: ink, lineWidth: width, globalAlpha: opacity }).stroke(path);
}

/** @param {CanvasRenderingContext2D} pen @param {number[]} at @param {number} radius @param {string} ink */
function disc(pen, [x, y], radius, ink) {
  pen.beginPath();
  pen.arc(x, y, radius, 0, TURN);
  Object.assign(pen, { fillStyle: ink, globalAlpha: 1 }).fill();
}

/** @param {Path2D} path @param {number[][]} curve */
function trace(path, [a, b, c, d]) {
  path.moveTo(a[0], a[1]);
  path.bezierCurveTo(b[0], b[1], c[0], c[1], d[0], d[1]);
  return path;
}

/** The first part of a cubic, by de Casteljau's steps. @param {number[][]} curve @param {number} share */
function curveUpTo(curve, share) {
  const part = [];
  for (let points = curve; points.length; ) {
    part.push(points[0]);
    const before = points;
    points = before.slice(1).map((point, i) => point.map((v, axis) => before[i][axis] + share * (v - before[i][axis])));
  }
  return part;
}

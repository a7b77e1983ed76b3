/** The patch's tiles on the screen, and the shapes drawn on them. */
import { ORIGIN, apply, composeAll, shrinkage, towards } from "./motion.js";

/** @typedef {import("./scene.js").Patch} Patch */

/** Sizes in pixels, below which a tile is left out, is a square speck, and has straight sides. */
const SMALLEST = 0.45;
const SPECK = 1.5;
const CURVED = 9;

export class Projection {
  /** @param {Patch} patch @param {import("./motion.js").Motion} camera @param {number} radius of the disc in pixels */
  constructor(patch, camera, radius) {
    this.patch = patch;
    this.radius = radius;
    this.motions = composeAll(camera, patch.motions);
    /** From a tile's centre to its corners, in pixels; 0 if it is left out. */
    this.sizes = new Float32Array(patch.size);
    /** @type {number[]} */
    this.visible = [];
    const largest = radius * Math.hypot(...(patch.corners[0] ?? [0]));
    /** How much further than its size a tile with long corners can reach. */
    this.spread = 1 / (1 - (largest / radius) ** 2);
    for (let i = 0; i < patch.size; i++) {
      const size = largest / shrinkage(this.motions, i);
      if (size * this.spread >= SMALLEST) {
        this.sizes[i] = size;
        this.visible.push(i);
      }
    }
    this.inradius = Math.min(0.3, Math.hypot(...towards(patch.steps[0] ?? [0, 0], 0.5)));
    this.corners = new Float64Array(2 * patch.p);
  }

  /** A point given in a tile's own frame, in pixels from the middle. @param {number} tile @param {number[]} point */
  at(tile, point = ORIGIN) {
    const pixel = apply(this.motions, point, tile);
    pixel[0] *= this.radius;
    pixel[1] *= -this.radius;
    return pixel;
  }

  /** Some part of the way from a tile to its neighbour. @param {number} tile @param {number} side @param {number} part */
  over(tile, side, part) {
    return this.at(tile, part === 1 ? this.patch.steps[side - 1] : towards(this.patch.steps[side - 1], part));
  }

  /** The room for a mark at a point of the screen: the distance from a tile's centre to its sides. @param {number[]} point */
  room(point) {
    return this.inradius * (this.radius - (point[0] ** 2 + point[1] ** 2) / this.radius);
  }

  /** Adds a tile's outline to a path. @param {number} tile @param {Path2D} path */
  outline(tile, path) {
    const { corners } = this;
    if (this.sizes[tile] * this.spread < SPECK) {
      const middle = this.at(tile);
      const half = 0.85 * this.sizes[tile];
      path.rect(middle[0] - half, middle[1] - half, 2 * half, 2 * half);
      return;
    }
    let end = 0;
    for (const corner of this.patch.corners) {
      const point = this.at(tile, corner);
      corners[end++] = point[0];
      corners[end++] = point[1];
    }
    const curved = this.sizes[tile] * this.spread > CURVED;
    path.moveTo(corners[end - 2], corners[end - 1]);
    for (let i = 0, last = end - 2; i < end; last = i, i += 2) {
      if (curved) this.geodesic(path, corners[last], corners[last + 1], corners[i], corners[i + 1]);
      else path.lineTo(corners[i], corners[i + 1]);
    }
  }

  /** Adds the geodesic between two points to a path. @param {Path2D} path @param {number[]} from @param {number[]} to */
  line(path, from, to) {
    path.moveTo(from[0], from[1]);
    this.geodesic(path, from[0], from[1], to[0], to[1]);
  }

  /**
   * Goes on along the circle through two points that meets the rim at right angles.
   * @param {Path2D} path @param {number} x0 @param {number} y0 @param {number} x1 @param {number} y1
   */
  geodesic(path, x0, y0, x1, y1) {
    const cross = 2 * (x0 * y1 - y0 * x1);
    const first = x0 * x0 + y0 * y0 + this.radius ** 2;
    const second = x1 * x1 + y1 * y1 + this.radius ** 2;
    const cx = (first * y1 - second * y0) / cross;
    const cy = (second * x0 - first * x1) / cross;
    const radius = Math.hypot(x0 - cx, y0 - cy);
    // An arc that bulges by less than a tenth of a pixel is a line.
    if (((x1 - x0) ** 2 + (y1 - y0) ** 2) / (8 * radius) > 0.1) {
      path.arc(cx, cy, radius, Math.atan2(y0 - cy, x0 - cx), Math.atan2(y1 - cy, x1 - cx), cross > 0);
    } else {
      path.lineTo(x1, y1);
    }
  }
}

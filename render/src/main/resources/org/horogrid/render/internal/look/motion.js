/**
 * Motions of the Poincaré disc, for drawing: z goes to (az + b) / (conj(b) z + conj(a)), with |a|² - |b|² = 1.
 * Reports and the explorer both import this module as if it lay beside their own.
 */

/** @typedef {number[]} Motion the real and imaginary parts of a, then of b */
/** @typedef {Float64Array} Packed many motions, one after another */
/** @typedef {number[]} Point */

/** @type {Motion} */
export const STILL = [1, 0, 0, 0];

/** @type {Point} */
export const ORIGIN = [0, 0];

/** Writes `second` after the motion at an offset of `firsts` to the same offset of `products`.
 * @param {Motion} second @param {Motion | Packed} firsts @param {Motion | Packed} products @param {number} at */
function multiply(second, firsts, products, at) {
  const ax = second[0], ay = second[1], bx = second[2], by = second[3];
  const cx = firsts[at], cy = firsts[at + 1], dx = firsts[at + 2], dy = firsts[at + 3];
  products[at] = ax * cx - ay * cy + bx * dx + by * dy;
  products[at + 1] = ax * cy + ay * cx + by * dx - bx * dy;
  products[at + 2] = ax * dx - ay * dy + bx * cx + by * cy;
  products[at + 3] = ax * dy + ay * dx + by * cx - bx * cy;
}

/** @param {Motion} second @param {Motion} first @returns {Motion} */
export function compose(second, first) {
  const product = [0, 0, 0, 0];
  multiply(second, first, product, 0);
  const [ax, ay, bx, by] = product;
  // Rounding would otherwise build up over a long journey.
  const scale = Math.sqrt((1 + bx * bx + by * by) / (ax * ax + ay * ay));
  return [ax * scale, ay * scale, bx, by];
}

/** One motion after each of many. @param {Motion} second @param {Motion | Packed} firsts */
export function composeAll(second, firsts) {
  const products = new Float64Array(firsts.length);
  for (let at = 0; at < firsts.length; at += 4) multiply(second, firsts, products, at);
  return products;
}

/** How many times smaller a motion makes what lies in the middle. @param {Motion | Packed} motions @param {number} index */
export const shrinkage = (motions, index = 0) => motions[4 * index] ** 2 + motions[4 * index + 1] ** 2;

/** @param {Motion} motion @returns {Motion} */
export const inverse = ([ax, ay, bx, by]) => [ax, -ay, -bx, -by];

/** @param {Motion | Packed} motions @param {Point} point @param {number} index which of several motions @returns {Point} */
export function apply(motions, point, index = 0) {
  // No destructuring: this runs thousands of times a frame.
  const ax = motions[4 * index], ay = motions[4 * index + 1], bx = motions[4 * index + 2], by = motions[4 * index + 3];
  const x = point[0], y = point[1];
  const nx = ax * x - ay * y + bx;
  const ny = ax * y + ay * x + by;
  const dx = bx * x + by * y + ax;
  const dy = bx * y - by * x - ay;
  const norm = dx * dx + dy * dy;
  return [(nx * dx + ny * dy) / norm, (ny * dx - nx * dy) / norm];
}

/** The shift that carries the middle to a point. @param {Point} point @returns {Motion} */
export function shift([x, y]) {
  const scale = 1 / Math.sqrt(1 - x * x - y * y);
  return [scale, 0, x * scale, y * scale];
}

/** @param {number} angle @returns {Motion} */
export const turn = (angle) => [Math.cos(angle / 2), Math.sin(angle / 2), 0, 0];

/** @param {number[]} written a turn and then a shift, as x, y and the angle */
export const decode = ([x, y, angle]) => compose(shift([x, y]), turn(angle));

/** @param {Motion} motion */
export const encode = (motion) => [...apply(motion, ORIGIN), 2 * Math.atan2(motion[1], motion[0])];

/** The hyperbolic distance by which a motion moves the middle. @param {Motion} motion */
export const reach = ([, , bx, by]) => 2 * Math.asinh(Math.hypot(bx, by));

/** The point some part of the way from the middle to another. @param {Point} point @param {number} part */
export function towards([x, y], part) {
  const length = Math.hypot(x, y);
  const scale = length === 0 ? 0 : Math.tanh(part * Math.atanh(length)) / length;
  return [x * scale, y * scale];
}

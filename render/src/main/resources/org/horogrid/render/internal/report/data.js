/**
 * @typedef {object} Data
 * @property {string} title
 * @property {string} grid
 * @property {string} origin
 * @property {number} p
 * @property {number} q
 * @property {number} hops
 * @property {number} linksUsed
 * @property {boolean} exact
 * @property {[string, number, string][]} figures name, value, unit
 * @property {[number, number, string][]} tiles x, y, address
 * @property {number[]} landmarks the tiles that are named however small they are
 * @property {number[][]} links from, to, messages
 * @property {number[][]} played ticks since the hop before, ticks waited, link, kind
 * @property {number[][]} latency from, to, count
 * @property {number[][]} timeline first tick, last tick, mean latency, greatest latency, longest queue
 * @property {[string, string, number][]} busiest
 */

export const byId = (/** @type {string} */ id) => /** @type {HTMLElement} */ (document.getElementById(id));
export const format = (/** @type {number} */ n) => n.toLocaleString("en-GB", { maximumFractionDigits: 1 });
/** @type {Data} */
export const data = JSON.parse(byId("data").textContent ?? "");

/**
 * The server's automaton, and the keeping of the user's work.
 *
 * The server holds the cells, so a reload loses nothing. Brush strokes wait in the browser's storage until the server has
 * taken them, and the result of the last edit stays there, for a server that has been started afresh.
 */
import { attempt, notify, pause } from "./dom.js";
import { announce, refresh, scene } from "./scene.js";
import { Unreachable, ask, cancellable, connection } from "./server.js";
import { keys, recall, store } from "./storage.js";
import { keep, kept, setAside } from "./work.js";

/**
 * @typedef {object} AutomatonFacts
 * @property {string} rule
 * @property {number} states
 * @property {string} neighbourhood
 * @property {boolean} table
 * @property {Record<number, string>} stateNames
 * @property {Record<number, number>} colours
 * @property {number} generation
 * @property {string} population
 * @property {number} background
 * @property {string} engine
 * @property {number[][]} history generations, and the decimal logarithms of one more than their populations
 * @property {boolean} undoable
 * @property {boolean} touched whether anything has happened since the server started
 * @property {number} [radius]
 */
/** @typedef {{key: string, grid: string, state: number, undoable: boolean, places: object[]}} Stroke */

const RETRY = 700;

/** @type {AutomatonFacts} */
export const automaton = { rule: "", states: 2, neighbourhood: "sides", table: false, stateNames: {}, colours: {}, generation: 0, population: "0", background: 0, engine: "", history: [], undoable: false, touched: false };

/** Each has its own key, so that two tabs do not overwrite each other's. @type {Stroke[]} */
const strokes = keys("stroke.").map(recall).filter((stroke) => stroke?.key);
let strokesMade = 0;
/** @type {Promise<void> | null} */
let sending = null;
/** Requests go one after another, so that an older answer never replaces a newer. @type {Promise<unknown>} */
let queue = Promise.resolve();
let reconnecting = false;

/** @param {string} grid @param {object} question */
function request(grid, question) {
  const done = queue.then(() => cancellable(exchange(grid, question)));
  queue = done.catch(() => undefined);
  return done;
}

/** @param {string} grid @param {object} question */
async function exchange(grid, question) {
  const work = kept(grid);
  let answer = await ask("cells", { ...question, grid, resumes: Boolean(work) });
  // The server may have been started again at any time, unnoticed.
  if (answer.fresh) answer = await ask("cells", { ...question, grid, earlier: work?.checkpoint });
  const { kept: checkpoint, cancelled, warning, ...facts } = answer;
  if (warning) notify(warning);
  if (checkpoint) keep(grid, { checkpoint, at: grid === scene.patch.grid ? scene.origin : "0" });
  if (!cancelled && grid === scene.patch.grid) {
    Object.assign(automaton, { radius: undefined }, facts);
    announce("automaton");
  }
}

/** Does something to the cells, after any strokes, and shows the result. @param {object} question */
export async function act(question) {
  const { grid } = scene.patch;
  await sendStrokes();
  await request(grid, question);
  await refresh();
}

/** The same for the user's own work, which is kept. @param {object} question */
export const edit = (question) => act({ ...question, keep: true });

/** The same for a demonstration, which sets the user's work aside. @param {object} question */
export async function demonstrate(question) {
  await act({ action: "look" });
  setAside(scene.patch.grid);
  await act(question);
}

/** @param {{grid: string}} place @param {number} state @param {boolean} first whether a stroke begins here */
export function paint(place, state, first) {
  // The first stroke in the list may be on its way already, so only a later one can grow.
  if (first || strokes.length < 2) {
    const key = `stroke.${Date.now()}.${String(strokesMade++).padStart(9, "0")}`;
    strokes.push({ key, grid: place.grid, state, undoable: first, places: [] });
  }
  const stroke = strokes[strokes.length - 1];
  stroke.places.push(place);
  store(stroke.key, stroke);
  scene.paintedAt = Infinity;
  if (!sending) attempt(() => sendStrokes().then(refresh));
}

function sendStrokes() {
  if (strokes.length > 0) sending ??= drain();
  return sending ?? Promise.resolve();
}

async function drain() {
  while (strokes.length > 0) {
    try {
      await request(strokes[0].grid, { ...strokes[0], action: "paint", keep: true });
    } catch (error) {
      notify(/** @type {Error} */ (error).message);
      if (error instanceof Unreachable) {
        await pause(RETRY);
        continue;
      }
    }
    store(strokes[0].key, undefined);
    strokes.shift();
  }
  sending = null;
  scene.paintedAt = scene.views;
}

/** Once the server has failed to answer, the page tries until it is back. */
connection.addEventListener("lost", async () => {
  if (reconnecting) return;
  reconnecting = true;
  while (reconnecting) {
    await pause(RETRY);
    reconnecting = await ask("tile", { grid: "7,3", tile: "0" }).then(() => false, () => true);
  }
  notify("");
  await attempt(() => act({ action: "look" }));
});

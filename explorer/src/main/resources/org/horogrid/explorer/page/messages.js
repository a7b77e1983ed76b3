/** Broadcasts, replies, scenarios and traffic, tick by tick. */
import { animate, redraw } from "./disc.js";
import { attempt, brief, choose, chosen, element, field, grouped, make, notify, on, radios } from "./dom.js";
import { apply, compose, towards } from "./motion.js";
import { shown } from "./overlays.js";
import { drawReached, drawTick } from "./packets.js";
import { colours } from "./palette.js";
import { changes, frame, place, refresh, scene } from "./scene.js";
import { ask, cancellable } from "./server.js";
import { ease, goTo } from "./travel.js";

/** @typedef {{tick: number, from: string, to?: string, range?: number, replies: string[], all: boolean, rounds: number}} Send */
/** @typedef {{sends: Send[], file?: boolean, traffic?: {rate: number, lambda: number, radius: number}}} Scenario */

const RESTING = 0.5;
const IN_SIGHT = 0.6;
const TICKS_A_SECOND = 1.3;
const BUSY_TICKS_A_SECOND = 3;

/** @type {Scenario} */
let scenario = { sends: [] };
/** The server's name for the run. It is empty while a run that the server has forgotten is made again. */
let runName = "";
let runsAsked = 0;
let lastTick = 0;
let tick = 0;
let phase = RESTING;
let playing = false;
/** The sender of a private message whose receiver is still to be picked. */
let writer = "";

/** Runs a scenario, and shows it from a tick, or from its first. @param {Scenario} next @param {number} [from] */
export async function run(next, from) {
  const [ticket, { grid }] = [++runsAsked, scene.patch];
  const outcome = await cancellable(ask("messages", { ...next, grid }));
  if (outcome.cancelled || ticket !== runsAsked || grid !== scene.patch.grid) return;
  if (next.file && !outcome.file) notify("The server no longer has the file of these messages. Open it again.");
  if (next !== scenario && next.sends.length === 0 && outcome.reading) notify(outcome.reading);
  runName = outcome.run;
  scenario = { ...next, file: outcome.file ? true : undefined };
  lastTick = outcome.ticks;
  field("traffic").checked = Boolean(next.traffic);
  if (next.traffic) [field("rate").value, field("lambda").value, field("senders").value] = [next.traffic.rate, next.traffic.lambda, next.traffic.radius].map(String);
  field("tick").max = String(lastTick);
  const figures = `${grouped(outcome.deliveries)} deliveries, with a mean delay of ${outcome.meanDelay.toFixed(2)} ticks and a longest queue of ${grouped(outcome.longestQueue)}.`;
  element("post-text").textContent = outcome.deliveries === 0 ? "" : `${outcome.file || "The whole run"}: ${figures}${outcome.complete ? "" : " Only the 20,000 busiest links are played."}`;
  await showTick(from ?? outcome.firstTick);
}

/** @param {number} wanted */
function showTick(wanted) {
  tick = Math.max(0, Math.min(lastTick, wanted));
  field("tick").value = String(tick);
  return refresh();
}

/** A reply that is alone on its way is kept in sight. @param {import("./scene.js").Tick} now @param {number} seconds */
function pursue({ moving, leaving }, seconds) {
  if (leaving !== 1 || moving.length !== 1 || scenario.traffic || scenario.file) return;
  const [tile, side] = moving[0];
  const point = apply(compose(scene.camera, frame(tile)), towards(scene.patch.steps[side - 1], Math.min(1, phase)));
  if (Math.hypot(...point) > IN_SIGHT) ease(point, Math.min(1, 3 * seconds * (Math.hypot(...point) - IN_SIGHT) / (1 - IN_SIGHT)));
}

/** @param {number} seconds */
function advance(seconds) {
  const now = scene.view.messages;
  if (playing && now?.tick === tick) {
    phase += seconds * (scenario.traffic || scenario.file ? BUSY_TICKS_A_SECOND : TICKS_A_SECOND);
    pursue(now, seconds);
    if (tick >= lastTick) play(false);
    else if (phase >= 1) attempt(() => showTick(now.next));
  }
  return playing;
}

/** @param {boolean} wanted */
export function play(wanted) {
  playing = wanted && lastTick > 0;
  element("tick-play").textContent = playing ? "Pause" : "Play";
  phase = playing ? 0 : RESTING;
  if (playing && tick >= lastTick) attempt(() => showTick(0));
  if (playing) animate(advance);
  redraw();
}

/** A new message joins a run that is going on, and otherwise starts a new one. @param {Partial<Send>} message */
async function send(message) {
  const joins = scenario.traffic || scenario.file || (tick > 0 && tick < lastTick);
  const row = { tick: joins ? tick : 0, from: "", replies: [], all: true, rounds: field("rounds").valueAsNumber, ...message };
  await run({ ...scenario, sends: [...(joins ? scenario.sends : []), row] }, row.tick);
  play(true);
}

/** @param {string} address */
async function reply(address) {
  const asked = scenario.sends.filter((row) => !row.to).at(-1);
  if (!asked) return notify("Nobody has asked anything yet. Choose Broadcast, and click a cell first.");
  const { distance } = await ask("route", { grid: scene.patch.grid, from: asked.from, to: address });
  if (distance === 0) return notify("That is the sender. Pick another cell.");
  if (distance > (asked.range ?? 0)) return notify(`That cell is ${distance} hops away, and the broadcast reaches only ${asked.range}.`);
  const replies = asked.replies.includes(address) ? asked.replies.filter((other) => other !== address) : [...asked.replies, address];
  const changed = { ...asked, replies, all: false, rounds: field("rounds").valueAsNumber };
  await run({ ...scenario, sends: scenario.sends.map((row) => (row === asked ? changed : row)) }, asked.tick + distance - 1);
  play(true);
}

function describe() {
  /** @type {Record<string, string>} */
  const hints = {
    broadcast: "The wave reaches each cell once, with the address that it has built on the way.",
    reply: "Click cells that the broadcast reaches. Each answers along the address that it received.",
    send: writer ? `Now click the cell that ${brief(writer)} writes to.` : "Click the sender, and then the receiver.",
  };
  element("messages-hint").textContent = hints[chosen("post")];
  const now = scene.view.messages;
  element("tick-text").textContent = now && lastTick > 0
    ? `Tick ${grouped(now.tick)} of ${grouped(lastTick)}: ${grouped(now.leaving)} moving, ${grouped(now.waiting)} waiting`
    : "No messages yet. Click a cell.";
  const stack = (/** @type {string} */ name, /** @type {string[]} */ arcs) =>
    make("div", [make("small", [name]), ...arcs.map((arc) => make("span", [arc]))], "stack");
  const cards = (now?.stacks ?? []).map(({ kind, from, to, at, waits, ahead, behind }) =>
    make("div", [
      make("b", [`${brief(from)} → ${brief(to)}`], kind),
      waits > 0 ? ` waits ${waits} more at ${brief(at)}` : ` leaves ${brief(at)}`,
      stack("ahead", ahead),
      stack("behind", behind),
    ]));
  const none = make("p", ["Replies and private messages show their two stacks here. At each hop, the arc on top of the first moves to the second."], "hint");
  element("stacks").replaceChildren(...(cards.length > 0 ? cards : [none]));
}

async function setTraffic() {
  const traffic = { rate: field("rate").valueAsNumber, lambda: field("lambda").valueAsNumber, radius: field("senders").valueAsNumber };
  const wanted = field("traffic").checked;
  await run({ ...scenario, traffic: wanted ? traffic : undefined }).finally(() => (field("traffic").checked = Boolean(scenario.traffic)));
  // The senders lie round the centre.
  if (scenario.traffic && scene.view.depth > traffic.radius) await goTo("0");
  play(Boolean(scenario.traffic));
}

let shownTick = 0;

/** @type {import("./tabs.js").Activity} */
export const messages = {
  wishes: () => ({
    layers: lastTick > 0 ? ["messages"] : [],
    tick,
    run: runName,
    picked: [...scenario.sends.flatMap((row) => [row.from, ...(row.to ? [row.to] : row.replies)]), ...(writer ? [writer] : [])],
  }),
  async click(index) {
    notify("");
    const { address } = await ask("tile", place(index));
    const tool = chosen("post");
    if (tool === "broadcast") return send({ from: address, range: field("range").valueAsNumber, all: field("everyone").checked });
    if (tool === "reply") return reply(address);
    const from = writer;
    writer = from ? "" : address;
    return from ? send({ from, to: address }) : refresh();
  },
  under: (pen) => scene.view.messages && drawReached(pen, scene.view.messages),
  over(pen) {
    for (const tile of scene.view.picked) pen.ring(tile, colours.ink);
    pen.flush();
    if (scene.view.messages) drawTick(pen, scene.view.messages, Math.min(1, phase), !shown().includes("labels"));
  },
  toggle: () => play(!playing),
  leave: () => play(false),
  save(link) {
    if (lastTick > 0) link.set("run", JSON.stringify(scenario));
    if (lastTick > 0) link.set("tick", String(tick));
  },
  async load(link) {
    const written = link.get("run");
    if (!written) return;
    const damaged = () => Promise.reject(new Error("The messages in this link are damaged. Was it cut short?"));
    const linked = await new Response(written).json().catch(damaged);
    const sends = Array.isArray(linked?.sends) ? linked.sends.map((/** @type {object} */ row) => ({ replies: [], ...row })) : await damaged();
    await run({ ...linked, sends }, Math.floor(Number(link.get("tick"))) || 0);
  },
};

changes.addEventListener("view", () => {
  if (runName && scene.view.forgotten === runName) {
    runName = "";
    attempt(() => run(scenario, tick));
  }
  const now = scene.view.messages?.tick ?? 0;
  if (playing && now !== shownTick) phase = 0;
  shownTick = now;
  if (!element("messages").hidden) describe();
});
changes.addEventListener("tiling", () => {
  [scenario, lastTick, tick, writer] = [{ sends: [] }, 0, 0, ""];
  field("range").value = String(Math.min(4, scene.patch.widest));
  field("senders").value = String(Math.min(3, scene.patch.widest));
  field("traffic").checked = false;
  element("post-text").textContent = "";
  play(false);
});

/** @param {() => number} wanted */
const scrub = (wanted) => () => {
  play(false);
  return showTick(wanted());
};
on("tick-play", "click", () => play(!playing));
on("tick-next", "click", scrub(() => scene.view.messages?.next ?? 0));
on("tick-back", "click", scrub(() => scene.view.messages?.previous ?? 0));
on("tick", "input", scrub(() => field("tick").valueAsNumber));
on("post-clear", "click", () => {
  play(false);
  choose("post", "broadcast");
  return run({ sends: [] });
});
on("traffic", "change", setTraffic);
for (const id of ["rate", "lambda", "senders"]) on(id, "change", () => field("traffic").checked && setTraffic());
for (const radio of radios("post")) {
  on(radio, "change", () => {
    writer = "";
    return refresh();
  });
}

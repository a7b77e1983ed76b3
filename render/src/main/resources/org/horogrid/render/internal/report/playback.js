import { byId, data, format } from "./data.js";
import { backdrop, colour, pen, pixel, tileRadius, view } from "./disc.js";
import { along, norm, polar } from "./geometry.js";

const slider = /** @type {HTMLInputElement} */ (byId("slider"));
let clock = 0;
const hops = data.played.map(([gap, wait, link, kind]) => ({ tick: (clock += gap), wait, link, kind }));
const ticks = [...new Set(hops.map((hop) => hop.tick))];
let phase = 0.5;
let playing = 0;

/** @type {(link: number, part: number) => number[]} */
const onLink = (link, part) => along(view.places[data.links[link][0]], view.places[data.links[link][1]], part);

/** Rings shrink with their tiles; those too small to read are left out. @param {Map<number, number>} queues */
function drawQueues(queues) {
  pen.strokeStyle = colour("queue");
  pen.fillStyle = colour("tile");
  for (const [link, length] of queues) {
    const z = onLink(link, 0.27);
    const size = tileRadius(z) * Math.min(0.3, 0.06 + 0.016 * Math.log2(length));
    if (size < 1.5) continue;
    pen.lineWidth = Math.min(2.5, size / 3);
    pen.beginPath();
    pen.arc(...pixel(z), size, 0, 2 * Math.PI);
    pen.fill();
    pen.stroke();
  }
}

/** @param {typeof hops} moving */
function drawMessages(moving) {
  const inks = ["public", "private", "reply"].map(colour);
  const least = moving.length > 30 ? 1 : 5;
  pen.strokeStyle = colour("tile");
  for (const { link, kind } of moving) {
    const z = onLink(link, phase);
    const [x, y] = pixel(z);
    const size = Math.max(least, (view.half / 32) * Math.sqrt(Math.max(0, 1 - norm(z))));
    const sides = [20, 4, 3][kind];
    pen.fillStyle = inks[kind];
    pen.lineWidth = size / 2.5;
    pen.beginPath();
    for (let i = 0; i < sides; i++) {
      const [dx, dy] = polar(size, ((2 * i + 1) * Math.PI) / sides + Math.PI / 2);
      pen.lineTo(x + dx, y + dy);
    }
    pen.closePath();
    if (size > 2) pen.stroke();
    pen.fill();
  }
}

export function drawTick() {
  const tick = ticks[slider.valueAsNumber - 1];
  pen.clearRect(0, 0, 2 * view.half, 2 * view.half);
  pen.globalAlpha = tick === undefined ? 1 : 0.7;
  pen.drawImage(backdrop, 0, 0, 2 * view.half, 2 * view.half);
  pen.globalAlpha = 1;
  if (tick === undefined) {
    byId("now").textContent = data.hops ? "The whole run. Play skips idle ticks; drag the disc to move." : "No message crossed a link.";
    return;
  }
  const moving = hops.filter((hop) => hop.tick === tick);
  const waiting = hops.filter((hop) => hop.tick > tick && hop.tick - hop.wait <= tick);
  /** @type {Map<number, number>} */
  const queues = new Map();
  for (const { link } of waiting) queues.set(link, (queues.get(link) ?? 0) + 1);
  drawQueues(queues);
  drawMessages(moving);
  const scope = hops.length < data.hops ? ", of the hops kept" : "";
  byId("now").textContent = `Tick ${format(tick)}: ${format(moving.length)} moving and ${format(waiting.length)} waiting${scope}.`;
}

function pause() {
  cancelAnimationFrame(playing);
  playing = 0;
  phase = 0.5;
  byId("play").textContent = "Play";
  drawTick();
}

function play() {
  const first = slider.valueAsNumber % ticks.length || 1;
  const began = performance.now();
  const frame = () => {
    const at = first + (performance.now() - began) / (ticks.length > 200 ? 120 : 500);
    slider.valueAsNumber = Math.min(ticks.length, Math.floor(at));
    if (at >= ticks.length + 1) return pause();
    phase = at % 1;
    drawTick();
    playing = requestAnimationFrame(frame);
  };
  byId("play").textContent = "Pause";
  frame();
}

slider.max = String(ticks.length);
slider.oninput = pause;
slider.disabled = !ticks.length;
byId("play").onclick = () => (playing ? pause() : play());
byId("play").toggleAttribute("disabled", !ticks.length);

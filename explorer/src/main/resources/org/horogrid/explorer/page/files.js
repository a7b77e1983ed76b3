/** Opening, pasting, saving and exporting. */
import { play as playCells } from "./automata.js";
import { canvas } from "./disc.js";
import { attempt, download, field, notify, on } from "./dom.js";
import { act, edit } from "./cells.js";
import { play as playMessages, run } from "./messages.js";
import { encode } from "./motion.js";
import { shown } from "./overlays.js";
import { colours, isDark } from "./palette.js";
import { place, scene } from "./scene.js";
import { cancellable, fetchFile, upload } from "./server.js";
import { openTab } from "./tabs.js";
import { goTo } from "./travel.js";

const LARGEST_FILE = 64 * 2 ** 20;

/** Shows what the server has just opened. @param {string} tab */
export async function showOpened(tab) {
  openTab(tab);
  if (tab === "messages") {
    await run({ sends: [], file: true });
    playMessages(true);
  } else {
    await edit({ action: "look" });
  }
}

/** @param {Blob} content @param {string} name */
async function open(content, name) {
  if (content.size === 0) throw new Error(`${name} is empty.`);
  if (content.size > LARGEST_FILE) throw new Error(`${name} is larger than the 64 MB that the explorer opens.`);
  notify("");
  playCells(false);
  // Strokes and kept work must reach the server first, or they would land on top of the file.
  await act({ action: "look" });
  const opened = await cancellable(upload({ grid: scene.patch.grid, name, seconds: field("seconds").valueAsNumber }, content));
  if (opened.cancelled) return;
  await goTo(opened.focus, opened.grid);
  await showOpened(opened.tab);
  if (opened.note) notify(opened.note);
}

/** Rules go first, so that a pattern finds the one that it names. @param {FileList | null | undefined} files */
async function openAll(files) {
  const isRule = (/** @type {File} */ file) => Number(/\.(rule|table|tree)$/i.test(file.name));
  for (const file of [...(files ?? [])].sort((a, b) => isRule(b) - isRule(a))) await open(file, file.name);
}

/** @param {string} format @param {string} name */
async function save(format, name, more = {}) {
  await act({ action: "look" });
  download(await cancellable(fetchFile({ grid: scene.patch.grid, format, ...more })), name);
}

function exportPng() {
  const side = Math.min(canvas.width, canvas.height);
  const copy = Object.assign(document.createElement("canvas"), { width: side, height: side });
  const context = /** @type {CanvasRenderingContext2D} */ (copy.getContext("2d"));
  context.fillStyle = colours.page;
  context.fillRect(0, 0, side, side);
  context.drawImage(canvas, Math.round((side - canvas.width) / 2), Math.round((side - canvas.height) / 2));
  copy.toBlob((picture) => picture && download(picture, "horogrid.png"));
}

on("open-cells", "click", () => field("file").click());
on("open-messages", "click", () => field("file").click());
on("file", "change", () => openAll(field("file").files).finally(() => (field("file").value = "")));
on("paste-form", "submit", () => open(new Blob([field("pasted").value]), "the pasted text"));
on("save-cells", "click", () => save("cells", "pattern.cells"));
on("save-hgs", "click", () => save("hgs", "pattern.hgs"));
on("export-png", "click", exportPng);
on("export-svg", "click", () => {
  const [x, y, angle] = encode(scene.camera);
  const arrivals = scene.view.messages?.reached.filter(([, , age]) => age === 0) ?? [];
  // Each place repeats the origin's address, so far out only the nearest fit in a request.
  const reached = arrivals.map(([tile]) => tile).sort((a, b) => a - b).slice(0, 1e6 / (40 + scene.origin.length)).map((tile) => place(tile));
  return save("svg", "horogrid.svg", { ...scene.wishes(), overlays: shown(), reached, tile: scene.origin, x, y, angle, dark: isDark() });
});

addEventListener("paste", (event) => {
  const text = event.clipboardData?.getData("text");
  if (text && !(event.target instanceof Element && event.target.matches("input, textarea"))) {
    attempt(() => open(new Blob([text]), "the pasted text"));
  }
});
addEventListener("dragover", (event) => event.preventDefault());
addEventListener("drop", (event) => {
  const files = event.dataTransfer?.files;
  if (files?.length) {
    event.preventDefault();
    attempt(() => openAll(files));
  }
});

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import test from "node:test";
import { folder, openReport, picture } from "./browser.js";
import { horogrid } from "./launch.js";

const EXAMPLE = "examples/network.csv";
const example = join(folder, "example.html");
execFileSync(horogrid, ["embed", EXAMPLE, "--route", "Amber-Mill", "Slate-Quay", "--report", example]);

const open = (t, report, width = 1200) => openReport(t, report, width, { reducedMotion: "reduce" });
const namesOn = async (page) => JSON.parse(await page.textContent("#data")).map.names;

async function watch(page, from, to) {
  await page.fill("#from", from);
  await page.fill("#to", to);
  await page.press("#to", "Enter");
  return page.locator("#hops b").allTextContents();
}

test("the page's routes are the command's, with several addresses and failed links", async (t) => {
  const names = await namesOn(await open(t, example));
  const pairs = Array.from({ length: 25 }, (_, i) => [names[(37 * i + 5) % names.length], names[(101 * i + 300) % names.length]]);
  const report = join(folder, "failing.html");
  const flags = ["--addresses", "2", "--fail", "0.25", "--json", "--report", report];
  const input = pairs.map((pair) => pair.join(" ")).join("\n");
  const journeys = execFileSync(horogrid, ["navigate", EXAMPLE, "-", ...flags], { input, encoding: "utf8" }).trim().split("\n").map(JSON.parse);
  assert.deepEqual(new Set(journeys.map((journey) => journey.delivered)), new Set([true, false]));
  const page = await open(t, report);
  for (const [i, [from, to]] of pairs.entries()) {
    assert.deepEqual(await watch(page, from, to), journeys[i].path);
    assert.equal(/lost/.test(await page.textContent("#outcome")), !journeys[i].delivered);
  }
});

test("the page opens on the route that was asked for, and a message moves along it", async (t) => {
  const page = await openReport(t, example, 1200);
  await page.click("#watch");
  await page.waitForSelector("#hops .ahead");
  const early = await picture(page);
  await page.waitForSelector("#hops .ahead", { state: "detached" });
  assert.notEqual(await picture(page), early);
  const hops = await page.locator("#hops b").allTextContents();
  assert.deepEqual([hops[0], hops.at(-1)], ["Amber-Mill", "Slate-Quay"]);
});

test("a node is found by its name in any case, lands in the middle, and can be clicked", async (t) => {
  const page = await open(t, example);
  await page.fill("#find", "nowhere at all");
  await page.press("#find", "Enter");
  assert.match(await page.textContent("#found"), /^No node is called/);
  await page.click("#disc", { position: { x: 2, y: 2 } });
  await page.fill("#find", "cedar");
  await page.press("#find", "Enter");
  assert.match(await page.textContent("#found"), /^Cedar: \d+ links, tile \w+$/);
  await page.fill("#find", "");
  await page.press("#find", "Enter");
  await page.click("#disc");
  assert.match(await page.textContent("#found"), /^Cedar:/);
  await page.click("#end");
  assert.equal(await page.locator("#hops b").last().textContent(), "Cedar");
});

test("dragging, keys and zooming move the map, and reset restores it", async (t) => {
  const page = await open(t, example);
  const start = await picture(page);
  const drag = () => page.dragAndDrop("#disc", "#disc", { targetPosition: { x: 100, y: 100 } });
  for (const act of [drag, () => page.press("#disc", "ArrowUp"), () => page.click("#closer")]) {
    await act();
    assert.notEqual(await picture(page), start);
    await page.click("#reset");
    assert.equal(await picture(page), start);
  }
});

test("names stay text, components are apart, and a phone's width is enough", async (t) => {
  const [markup, long] = ["</script><img src=x>$&", "w".repeat(50)];
  const [file, report] = [join(folder, "<i>.csv"), join(folder, "markup.html")];
  writeFileSync(file, `Source,Target\n${markup},hub\nhub,${long}\nfar,away\n`);
  execFileSync(horogrid, ["navigate", file, "--report", report]);
  const page = await open(t, report, 360);
  assert.equal(await page.textContent("h1"), "<i>.csv");
  assert.deepEqual(await watch(page, markup, long), [markup, "hub", long]);
  assert.equal(await page.locator("img, i").count(), 0);
  assert.ok(await page.evaluate("document.documentElement.scrollWidth <= innerWidth"));
  assert.equal(await page.textContent("#plots rect title"), "Exactly 1: 8");
  await watch(page, "hub", "far");
  assert.match(await page.textContent("#outcome"), /lost .* there is no path/);
});

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import test from "node:test";
import { folder, openReport as open, picture } from "./browser.js";
import { horogrid } from "./launch.js";

let reports = 0;
function simulate(scenario, ...flags) {
  const report = join(folder, `${reports++}.html`);
  execFileSync(horogrid, ["simulate", scenario, "--report", report, ...flags]);
  return report;
}

function scenario(name, row) {
  writeFileSync(join(folder, name), `tick,from,to,range,reply,text\n${row}\n`);
  return join(folder, name);
}

const paper = simulate("examples/paper.csv");

test("the slider shows a tick's messages", async (t) => {
  const page = await open(t, paper);
  await page.locator("#slider").fill("1");
  assert.match(await page.textContent("#now"), /^Tick \d+: 7 moving and 0 waiting/);
  const first = await picture(page);
  await page.locator("#slider").fill("2");
  assert.match(await page.textContent("#now"), /21 moving/);
  assert.notEqual(await picture(page), first);
});

test("play advances, pauses, and stops at the end", async (t) => {
  const page = await open(t, paper);
  await page.click("#play");
  await page.waitForFunction("document.getElementById('slider').valueAsNumber >= 2");
  await page.click("text=Pause");
  const paused = await picture(page);
  assert.equal(await picture(page), paused);
  const last = await page.getAttribute("#slider", "max");
  await page.locator("#slider").fill(String(last - 1));
  await page.click("#play");
  await page.waitForSelector("#play:text-is('Play')");
  assert.equal(await page.inputValue("#slider"), last);
});

test("dragging, the arrow keys and zooming move the view, and reset restores it", async (t) => {
  const page = await open(t, paper);
  const { x, y, width } = await page.locator("#disc").boundingBox();
  const drag = async () => {
    await page.mouse.move(x + width / 2, y + width / 2);
    await page.mouse.down();
    await page.mouse.move(x + width * 0.7, y + width * 0.6, { steps: 3 });
    await page.mouse.up();
  };
  const start = await picture(page);
  for (const act of [drag, () => page.press("#disc", "ArrowLeft"), () => page.click("#closer")]) {
    await act();
    assert.notEqual(await picture(page), start);
    await page.click("#reset");
    assert.equal(await picture(page), start);
  }
  await page.click("#closer");
  await page.click("#further");
  assert.equal(await picture(page), start);
});

test("markup in a file's name or a message stays text", async (t) => {
  const name = "<b>$&<!--<script>.csv";
  const report = simulate(scenario(name, "0,0,A1,,,</script><b>bold"));
  const page = await open(t, report);
  assert.equal(await page.textContent("h1"), name);
  assert.equal(await page.locator("script").count(), 2);
  assert.ok(!readFileSync(report, "utf8").includes("<b>bold"));
});

test("a run with no deliveries says so", async (t) => {
  const page = await open(t, simulate(scenario("none.csv", "0,0,*,1,,"), "--radius", "0"));
  assert.equal(await page.textContent("#now"), "No message crossed a link.");
  assert.ok(await page.isDisabled("#play"));
  assert.equal(await page.textContent("#figures div:has-text('median') b"), "none");
});

test("on a phone nothing overflows, and time axes end by the last tick", async (t) => {
  const page = await open(t, simulate(scenario("long.csv", "0,0,*,3,all,\n99990,0,A1,,,"), "--grid", "pentagrid"), 360);
  assert.ok(await page.evaluate("document.documentElement.scrollWidth <= innerWidth"));
  const lastTick = (await page.textContent("#figures div:has-text('last tick') b")).trim();
  const lastBar = await page.locator("svg").last().locator("rect title").last().textContent();
  assert.ok(lastBar.includes(` to ${lastTick}:`), lastBar);
});

function detector() {
  const report = join(folder, `${reports++}.html`);
  execFileSync(horogrid, ["run", "glider", "--signals", "examples/detector.signals", "--steps", "120", "--report", report]);
  return report;
}

/** The colour a little above the middle of the disc, clear of what is drawn at a tile's centre. */
const nearMiddle = (page) => page.locator("#disc").evaluate((canvas) => {
  const { data } = canvas.getContext("2d").getImageData(canvas.width * 0.47, canvas.height * 0.45, canvas.width * 0.06, 1);
  const pixels = Array.from({ length: data.length / 4 }, (_, i) => data.slice(4 * i, 4 * i + 3).join()).sort();
  return pixels[pixels.length >> 1];
});

test("the view follows a glider's message to the cell that it wakes, until the reader takes over", async (t) => {
  const page = await open(t, detector(), 360);
  const [alive, bare] = ["11,79,138", "255,254,251"];
  assert.equal(await page.textContent("#states"), "Cellsalive");
  assert.equal(await page.textContent("#plots h2"), "Population over time");
  assert.ok(await page.evaluate("document.documentElement.scrollWidth <= innerWidth"));
  assert.equal(await nearMiddle(page), alive);
  await page.locator("#slider").fill("3");
  assert.match(await page.textContent("#now"), /^Tick 2\b.*population 10; messages: 0 moving/);
  const woken = await page.evaluate("JSON.parse(document.getElementById('data').textContent).story.arrivals[0]");
  await page.locator("#slider").fill(String(woken - 10));
  assert.match(await page.textContent("#now"), /tiles from the start: .* 1 moving/);
  assert.equal(await nearMiddle(page), bare);
  await page.locator("#slider").fill(String(woken + 1));
  assert.equal(await nearMiddle(page), alive);
  await page.locator("#slider").fill(String(woken));
  await page.click("#play");
  await page.waitForFunction(`document.getElementById('slider').valueAsNumber > ${woken + 2}`);
  await page.click("text=Pause");
  await page.locator("#slider").fill(String(woken + 1));
  await page.press("#disc", "ArrowLeft");
  assert.ok(!(await page.isChecked("#follow")));
  await page.locator("#slider").fill("1");
  assert.equal(await nearMiddle(page), bare);
  await page.check("#follow");
  assert.equal(await nearMiddle(page), alive);
});

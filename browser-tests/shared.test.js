/** What the report, the explorer and the library have in common. */
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import test from "node:test";
import { pathToFileURL } from "node:url";
import { folder, watchedContext } from "./browser.js";
import { visit } from "./explorer.js";
import { horogrid, launchExplorer } from "./launch.js";

const server = await launchExplorer();
test.after(server.stop);

const messageColours = (page) => page.evaluate(() =>
  ["public", "private", "reply", "queue"].map((kind) => globalThis.getComputedStyle(globalThis.document.querySelector(`.${kind}`)).color));

test("a report and the explorer colour messages alike, in light and dark", async (t) => {
  const file = join(folder, "colours.html");
  execFileSync(horogrid, ["simulate", "examples/paper.csv", "--report", file]);
  const url = pathToFileURL(file).href;
  const seen = [];
  for (const colorScheme of ["light", "dark"]) {
    const { context } = await watchedContext(t, (asked) => asked === url, { colorScheme });
    const report = await context.newPage();
    await report.goto(url);
    const { page } = await visit(t, server, "tab=inspect", { colorScheme });
    const colours = await messageColours(report);
    assert.deepEqual(await messageColours(page), colours);
    seen.push(...colours);
  }
  assert.equal(new Set(seen).size, 8);
});

test("the page shortens an address as the library does", async (t) => {
  const { page } = await visit(t, server, "tab=inspect");
  const labels = await page.evaluate(`import("/dom.js").then(({ brief }) => ["A123123123123123", "A1231231231231232"].map(brief))`);
  assert.deepEqual(labels, ["A123123123123123", "A1231…1231231232"]);
});

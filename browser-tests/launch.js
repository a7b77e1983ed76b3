/** Starts Chromium and the explorer's server. */
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { createInterface } from "node:readline";
import { chromium } from "playwright-core";

/** The command under test. */
export const horogrid = process.env.HOROGRID ?? "./horogrid";

export function launchBrowser() {
  const executablePath = process.env.PATH.split(delimiter).map((d) => join(d, "chromium")).find(existsSync);
  assert.ok(executablePath, "chromium is not on PATH");
  return chromium.launch({ executablePath });
}

export async function launchExplorer(port = 0, ...more) {
  const server = spawn(horogrid, ["explore", "--no-browser", "--json", "--port", String(port), ...more], { stdio: ["ignore", "pipe", "inherit"] });
  const ended = once(server, "exit");
  for await (const line of createInterface(server.stdout)) {
    const url = new URL(JSON.parse(line).url);
    return { url, stop: () => (server.kill("SIGKILL"), ended) };
  }
  throw new Error("the explorer did not start");
}

// A real VS Code with the packaged extension, served on the loopback address and driven in Chromium.

import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { createInterface } from "node:readline";
import type { Readable } from "node:stream";

import { chromium, type Locator, type Page } from "playwright-core";

import { CODE_SERVER, REPOSITORY, VSIX } from "./repository.ts";

const SETTINGS = {
  "workbench.startupEditor": "none",
  "workbench.colorTheme": "Default Dark Modern",
  "workbench.secondarySideBar.defaultVisibility": "hidden",
  "workbench.editor.useModal": "off",
  "chat.disableAIFeatures": true,
  "editor.minimap.enabled": false,
  "editor.hover.above": false,
  "editor.fontSize": 15,
  "extensions.ignoreRecommendations": true,
  "files.autoSave": "off",
  "security.workspace.trust.startupPrompt": "never",
};
const OFFLINE = [
  "--disable-background-networking",
  "--disable-component-update",
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
];

export interface Editor {
  page: Page;
  /** A copy of test/workspace, not yet trusted. */
  folder: string;
  close(): Promise<void>;
}

export async function startEditor(prepare: (folder: string) => void): Promise<Editor> {
  const home = mkdtempSync(path.join(tmpdir(), "dimcheck-"));
  const folder = path.join(home, "flight");
  cpSync(path.join(import.meta.dirname, "workspace"), folder, { recursive: true });
  prepare(folder);
  const standIn = path.join(home, "extensions/ms-python.python-0.0.1");
  cpSync(path.join(import.meta.dirname, "python-stand-in"), standIn, { recursive: true });
  mkdirSync(path.join(home, "data/User"), { recursive: true });
  writeFileSync(path.join(home, "data/User/settings.json"), JSON.stringify(SETTINGS));

  const command = [CODE_SERVER, "--config=config.yaml", "--user-data-dir=data", "--extensions-dir=extensions"];
  const env = { HOME: home, PATH: "/usr/bin:/bin", PYTHONPATH: REPOSITORY, EXTENSIONS_GALLERY: "{}" };
  execFileSync(process.execPath, [...command, "--install-extension", VSIX], { cwd: home, env });

  const browser = await chromium.launch({ executablePath: findChromium(), args: OFFLINE });
  const quiet = ["--disable-telemetry", "--disable-update-check", "--disable-proxy"];
  const server = spawn(process.execPath, [...command, "--bind-addr=127.0.0.1:0", "--auth=none", ...quiet], {
    cwd: home,
    env,
    // In a group of its own, so that its children end with it.
    detached: true,
    stdio: ["ignore", "pipe", "inherit"],
  });
  const close = async () => {
    await browser.close();
    if (server.pid !== undefined && server.exitCode === null) {
      process.kill(-server.pid, "SIGKILL");
      await once(server, "exit");
    }
    rmSync(home, { recursive: true, maxRetries: 5 });
  };
  try {
    const page = await browser.newPage({ viewport: { width: 1000, height: 600 }, deviceScaleFactor: 1.5 });
    page.setDefaultTimeout(90_000);
    await page.goto(`${await addressIn(server.stdout)}?folder=${encodeURIComponent(folder)}`);
    return { page, folder, close };
  } catch (error) {
    await close();
    throw error;
  }
}

async function addressIn(log: Readable): Promise<string> {
  for await (const line of createInterface(log)) {
    const address = /listening on (http:\S+)/.exec(line)?.[1];
    if (address) {
      log.resume();
      return address;
    }
  }
  throw new Error("VS Code ended before it listened");
}

function findChromium(): string {
  const folders = process.env.PATH?.split(path.delimiter) ?? [];
  const usual = ["chromium", "chromium-browser", "google-chrome"].flatMap((name) =>
    folders.map((folder) => path.join(folder, name)),
  );
  const found = process.env.CHROMIUM ?? usual.find((file) => existsSync(file));
  if (!found) {
    throw new Error("Install Chromium (on Debian: apt-get install chromium), or give its path in CHROMIUM");
  }
  return found;
}

export async function openFile(page: Page, name: string): Promise<void> {
  await page.locator(".explorer-folders-view").getByText(name).dblclick();
  await page.locator(".view-line").first().waitFor();
}

export async function runCommand(page: Page, title: string): Promise<void> {
  await page.keyboard.press("F1");
  await page.locator(".quick-input-box input").fill(`>${title}`);
  await page.locator(".quick-input-list .monaco-list-row", { hasText: title }).first().click();
}

/** The middle of something that lies under the text, where Playwright would refuse to point. */
export async function middleOf(target: Locator): Promise<[number, number]> {
  await target.waitFor();
  const box = await target.boundingBox();
  return box ? [box.x + box.width / 2, box.y + box.height / 2] : middleOf(target);
}

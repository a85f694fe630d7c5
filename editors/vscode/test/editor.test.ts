// One user's way from a new workspace to a fixed script and notebook. Each step starts where the last one ended.

import assert from "node:assert/strict";
import { existsSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { after, test } from "node:test";

import { middleOf, openFile, runCommand, startEditor } from "./editor.ts";
import { DIMCHECK, REPOSITORY } from "./repository.ts";

/** Gives the workspace an environment whose `dimcheck` leaves a trace when it is run. */
function install(folder: string, environment = ".venv"): void {
  mkdirSync(path.join(folder, environment, "bin"), { recursive: true });
  const script = `#!/bin/sh\ntouch "${folder}/${environment}/ran"\nexec "${DIMCHECK}" "$@"\n`;
  writeFileSync(path.join(folder, environment, "bin/dimcheck"), script, { mode: 0o755 });
}

const editor = await startEditor(install);
const { page, folder } = editor;
const underline = page.locator(".squiggly-error:visible");
const hover = page.locator(".monaco-hover:visible");
const line = (text: string | RegExp) => page.locator(".view-line:visible", { hasText: text }).waitFor();

after(() => editor.close());

let hasFailed = false;

/** After a failure, build/vscode/failure.png shows the window, and the later steps are skipped. */
function step(name: string, run: () => Promise<void>): void {
  void test(name, async (context) => {
    if (hasFailed) {
      context.skip();
      return;
    }
    await run().catch(async (error: unknown) => {
      hasFailed = true;
      await page.screenshot({ path: path.join(REPOSITORY, "build/vscode/failure.png") });
      throw error;
    });
  });
}

async function applyQuickFix(title: string): Promise<void> {
  await page.mouse.click(...(await middleOf(underline)));
  await page.keyboard.press("Control+.");
  await page.locator(".action-widget .focused", { hasText: title }).waitFor();
  await page.keyboard.press("Enter");
  await underline.waitFor({ state: "detached" });
}

step("nothing runs in a workspace that is not trusted", async () => {
  await openFile(page, "glide.py");
  await page.locator(".statusbar").getByText("Restricted Mode").waitFor();
  await page.waitForTimeout(10_000);
  assert.ok(!existsSync(path.join(folder, ".venv/ran")));
});

step("once it is trusted, a missing dimcheck is explained", async () => {
  rmSync(path.join(folder, ".venv"), { recursive: true });
  await runCommand(page, "Manage Workspace Trust");
  await page
    .locator(".workspace-trust-editor .monaco-button", { hasText: /^Trust/ })
    .first()
    .click();
  await page.locator(".notification-toast", { hasText: 'pip install ".[lsp]"' }).waitFor();
  await runCommand(page, "View: Close All Editors");
});

step("after it is installed, a script has an underline and inlay hints", async () => {
  install(folder);
  await runCommand(page, "dimcheck: Restart Server");
  await openFile(page, "glide.py");
  await underline.waitFor();
  await line(/energy\W*\[J\]/);
  assert.ok(existsSync(path.join(folder, ".venv/ran")));
});

step("hover gives the finding, its evidence and the unit", async () => {
  await runCommand(page, "Clear All Notifications");
  await page.keyboard.press("Control+b");
  await page.locator(".explorer-folders-view").waitFor({ state: "hidden" });
  await page.mouse.move(...(await middleOf(underline)), { steps: 5 });
  for (const text of ["angle-mismatch", "glide.py(4, 26)", "slope_deg: °", "Quick Fix"]) {
    await hover.filter({ hasText: text }).waitFor();
  }
  if (process.env.SCREENSHOT) {
    await page.screenshot({ path: process.env.SCREENSHOT, clip: { x: 0, y: 35, width: 1000, height: 430 } });
  }
  await page.keyboard.press("Control+b");
});

step("a half-typed definition leaves the underline and the hints", async () => {
  await page.locator(".view-line").first().click();
  await page.keyboard.press("Control+End");
  await page.keyboard.type("def flare");
  await page.locator(".squiggly-hint").waitFor({ state: "attached" });
  await page.keyboard.press("Escape");
  await underline.waitFor();
  await line(/energy\W*\[J\]/);
});

step("a quick fix mends the script", async () => {
  await applyQuickFix("Convert ° to rad");
  await line("math.tan(math.radians(slope_deg))");
});

step("a notebook cell has an underline, a hint, a hover and a quick fix", async () => {
  await openFile(page, "pause.ipynb");
  await line(/pause\W*\[ms\]/);
  await page.mouse.move(...(await middleOf(underline)), { steps: 5 });
  await hover.filter({ hasText: "scale-mismatch" }).filter({ hasText: "pause: ms" }).waitFor();
  await applyQuickFix("Convert ms to s");
  await line(/time\.sleep\(pause\s\/\s1000\)/);
});

step("typing in a cell changes its findings and hints", async () => {
  await page.locator(".view-line:visible", { hasText: /^pause/ }).click();
  await page.keyboard.press("End");
  await page.keyboard.type(" / 1000");
  await line(/pause\W*\[s\]/);
  await underline.waitFor();
});

step("selecting another Python environment starts its dimcheck", async () => {
  install(folder, "other");
  await runCommand(page, "Select the Other Environment");
  await runCommand(page, "dimcheck: Show Log");
  await line("other/bin/dimcheck");
  assert.ok(existsSync(path.join(folder, "other/ran")));
  await underline.waitFor();
});

// Finding and starting the real `dimcheck` of the repository's .venv.

import assert from "node:assert/strict";
import { existsSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { after, test } from "node:test";

import { findServer, type Surroundings } from "../src/launch.ts";
import { DIMCHECK } from "./repository.ts";

const root = mkdtempSync(path.join(tmpdir(), "dimcheck-"));
after(() => {
  rmSync(root, { recursive: true });
});

function installed(folder: string): string {
  const program = path.join(root, folder, "dimcheck");
  mkdirSync(path.dirname(program), { recursive: true });
  symlinkSync(DIMCHECK, program);
  return program;
}

function find(surroundings: Partial<Surroundings>) {
  return findServer({ configured: "", interpreter: undefined, folder: root, environment: {}, ...surroundings });
}

void test("the setting comes first, then the selected environment, the workspace's, and the path", async () => {
  const programs = ["project/tools", "selected/bin", "project/.venv/bin", "elsewhere"].map(installed);
  const environment = { PATH: path.join(root, "elsewhere") };
  const folder = path.join(root, "project");
  const interpreter = path.join(root, "selected/bin/python");
  const found = await Promise.all([
    find({ environment, folder, interpreter, configured: "tools/dimcheck" }),
    find({ environment, folder, interpreter }),
    find({ environment, folder }),
    find({ environment, interpreter: path.join(root, "empty/bin/python") }),
  ]);
  assert.deepEqual(
    found.map((launch) => launch.command),
    programs,
  );
});

void test("the user is told what to install", async () => {
  await assert.rejects(find({ interpreter: "/env/bin/python" }), /"\/env\/bin\/python" -m pip install "\.\[lsp\]"/);
  await assert.rejects(find({ configured: "typo" }), /dimcheck\.path is "typo"/);

  const hiding = path.join(root, "without-pygls");
  mkdirSync(hiding);
  writeFileSync(path.join(hiding, "sitecustomize.py"), "import sys\nsys.modules['pygls'] = None\n");
  await assert.rejects(find({ configured: DIMCHECK, environment: { PYTHONPATH: hiding } }), /needs the `lsp` extra/);
});

void test("nothing is run or imported from the working folder", async () => {
  const folder = path.dirname(installed("checked"));
  for (const module of ["__future__", "operator", "dimcheck", "pygls", "sitecustomize"]) {
    writeFileSync(path.join(folder, `${module}.py`), "open('imported', 'w')\n");
  }
  await find({ folder, configured: DIMCHECK, environment: { PYTHONPATH: ":." } });
  assert.ok(!existsSync(path.join(folder, "imported")));
  process.chdir(folder);
  await assert.rejects(find({ folder, environment: { PATH: ":." } }), /not installed/);
});

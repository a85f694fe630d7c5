// What the Makefile has built.

import path from "node:path";

export const REPOSITORY = path.resolve(import.meta.dirname, "../../..");
export const DIMCHECK = path.join(REPOSITORY, ".venv/bin/dimcheck");
export const VSIX = path.join(REPOSITORY, "dist/dimcheck.vsix");
export const CODE_SERVER = path.join(REPOSITORY, "build/vscode/node_modules/code-server/out/node/entry.js");

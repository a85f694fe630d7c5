// Which `dimcheck` to run, and how. This needs no editor, so it is tested without one.

import { execFile } from "node:child_process";
import { existsSync } from "node:fs";
import path from "node:path";

export interface Surroundings {
  /** The setting `dimcheck.path`. */
  configured: string;
  /** The Python that the user has selected. */
  interpreter: string | undefined;
  folder: string | undefined;
  environment: NodeJS.ProcessEnv;
}

export interface Launch {
  command: string;
  args: string[];
  options: { cwd: string | undefined; env: NodeJS.ProcessEnv };
}

const PROGRAM = process.platform === "win32" ? "dimcheck.exe" : "dimcheck";
const SCRIPTS = process.platform === "win32" ? "Scripts" : "bin";
const PROBE_MILLISECONDS = 60_000;

/** The first `dimcheck` that can serve. Throws an error for the user if there is none. */
export async function findServer(surroundings: Surroundings): Promise<Launch> {
  const options = { cwd: surroundings.folder, env: withoutWorkingFolder(surroundings.environment) };
  const faults: string[] = [];
  for (const command of new Set(candidates(surroundings).filter((file) => existsSync(file)))) {
    // Never `python -m dimcheck`, which would import from the working folder.
    const launch = { command, args: ["lsp"], options };
    const fault = await faultOf(launch);
    if (fault === undefined) {
      return launch;
    }
    faults.push(`${command} cannot start its server: ${fault}`);
  }
  throw new Error(faults[0] ?? whatToInstall(surroundings));
}

function candidates({ configured, interpreter, folder, environment }: Surroundings): string[] {
  if (configured) {
    return folder !== undefined || path.isAbsolute(configured) ? [path.resolve(folder ?? "", configured)] : [];
  }
  const folders = [
    // On Windows, conda's and the system's Python lie above their scripts.
    ...(interpreter ? [path.dirname(interpreter), path.join(path.dirname(interpreter), SCRIPTS)] : []),
    ...(folder ? [".venv", "venv"].map((name) => path.join(folder, name, SCRIPTS)) : []),
    ...entriesOf(environment.PATH),
  ];
  return folders.filter((each) => path.isAbsolute(each)).map((each) => path.join(each, PROGRAM));
}

/** To Python, an empty or relative entry of its path means the working folder, where the checked code is. */
function withoutWorkingFolder(environment: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  const absolute = entriesOf(environment.PYTHONPATH).filter((entry) => path.isAbsolute(entry));
  return { ...environment, PYTHONPATH: absolute.join(path.delimiter), PYTHONSAFEPATH: "1" };
}

function entriesOf(searchPath: string | undefined): string[] {
  return searchPath?.split(path.delimiter) ?? [];
}

/** A sound server ends quietly when its input does. One that lacks a package says so in its last line. */
function faultOf({ command, args, options }: Launch): Promise<string | undefined> {
  return new Promise((resolve) => {
    const child = execFile(command, args, { ...options, timeout: PROBE_MILLISECONDS }, (error, _, stderr) => {
      const lastLine = stderr.trim().split("\n").at(-1);
      resolve(error ? lastLine?.replace(/^error: /, "") || error.message : undefined);
    });
    child.stdin?.end();
  });
}

function whatToInstall({ configured, interpreter }: Surroundings): string {
  if (configured) {
    return `The setting dimcheck.path is "${configured}", and there is no such file.`;
  }
  const pip = interpreter ? `"${interpreter}" -m pip` : "pip";
  return (
    `dimcheck is not installed in ${interpreter ? "the selected Python environment" : ".venv"} or on the PATH. ` +
    `In a clone of its repository, run: ${pip} install ".[lsp]" ` +
    "(the package is dimcheck-si; the dimcheck on PyPI is unrelated)."
  );
}

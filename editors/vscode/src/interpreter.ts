// The Python that is selected in Microsoft's Python extension, which need not be installed.

import type { PythonExtension } from "@vscode/python-extension";
import * as vscode from "vscode";

export type Environments = PythonExtension["environments"];

export async function pythonEnvironments(log: vscode.LogOutputChannel): Promise<Environments | undefined> {
  try {
    return (await vscode.extensions.getExtension<PythonExtension>("ms-python.python")?.activate())?.environments;
  } catch (error) {
    log.warn("The Python extension did not start:", error);
    return undefined;
  }
}

export async function selectedInterpreter(
  environments: Environments | undefined,
  folder: vscode.Uri | undefined,
): Promise<string | undefined> {
  // The active path may be an environment's folder rather than its Python.
  const resolved = await environments?.resolveEnvironment(environments.getActiveEnvironmentPath(folder));
  return resolved?.executable.uri?.fsPath;
}

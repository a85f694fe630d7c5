// Starts `dimcheck lsp`, which does all the work. The manifest keeps this from running in an untrusted workspace.

import * as vscode from "vscode";
import { LanguageClient } from "vscode-languageclient/node";

import { type Environments, pythonEnvironments, selectedInterpreter } from "./interpreter.ts";
import { findServer } from "./launch.ts";

const DOCUMENTS = ["file", "untitled", "vscode-notebook-cell"].map((scheme) => ({ scheme, language: "python" }));

let client: LanguageClient | undefined;
// Starts and stops take turns, so that two servers never run at once.
let lastTurn = Promise.resolve();

export async function activate(context: vscode.ExtensionContext): Promise<void> {
  const log = vscode.window.createOutputChannel("dimcheck", { log: true });
  const environments = await pythonEnvironments(log);
  const restart = () =>
    (lastTurn = lastTurn
      .then(stop)
      .then(() => start(environments, log))
      .catch((error: unknown) => void complain(error, log)));

  context.subscriptions.push(
    log,
    vscode.commands.registerCommand("dimcheck.restart", restart),
    vscode.commands.registerCommand("dimcheck.showLog", () => {
      log.show();
    }),
    vscode.workspace.onDidChangeConfiguration((change) => change.affectsConfiguration("dimcheck.path") && restart()),
    ...(environments ? [environments.onDidChangeActiveEnvironmentPath(restart)] : []),
  );
  await restart();
}

export function deactivate(): Promise<void> {
  return lastTurn.then(stop);
}

async function start(environments: Environments | undefined, log: vscode.LogOutputChannel): Promise<void> {
  const folder = vscode.workspace.workspaceFolders?.[0]?.uri;
  const launch = await findServer({
    configured: vscode.workspace.getConfiguration("dimcheck", folder).get("path", ""),
    interpreter: await selectedInterpreter(environments, folder),
    folder: folder?.fsPath,
    environment: process.env,
  });
  log.info(`Starting ${launch.command}`);
  client = new LanguageClient("dimcheck", "dimcheck", launch, { documentSelector: DOCUMENTS, outputChannel: log });
  await client.start();
}

async function stop(): Promise<void> {
  const running = client;
  client = undefined;
  // A server that has crashed cannot be stopped, and must not keep the next from starting.
  await running?.dispose().catch(() => undefined);
}

async function complain(error: unknown, log: vscode.LogOutputChannel): Promise<void> {
  const message = error instanceof Error ? error.message : String(error);
  log.error(message);
  const choice = await vscode.window.showErrorMessage(message, "Try Again", "Set Path");
  if (choice === "Try Again") {
    await vscode.commands.executeCommand("dimcheck.restart");
  } else if (choice === "Set Path") {
    await vscode.commands.executeCommand("workbench.action.openSettings", "dimcheck.path");
  }
}

// The part of the Python extension's API that dimcheck uses, since the real one comes only from a marketplace.

const vscode = require("vscode");

exports.activate = () => {
  const changed = new vscode.EventEmitter();
  let selected;
  vscode.commands.registerCommand("standIn.select", () => {
    selected = vscode.Uri.joinPath(vscode.workspace.workspaceFolders[0].uri, "other/bin/python");
    changed.fire({ path: selected.fsPath });
  });
  const environments = {
    onDidChangeActiveEnvironmentPath: changed.event,
    getActiveEnvironmentPath: () => ({ path: selected?.fsPath ?? "python" }),
    resolveEnvironment: async () => selected && { executable: { uri: selected } },
  };
  return { environments };
};

#!/usr/bin/env bash
# Installs a real VS Code (code-server) into the given folder, for the tests to drive in a browser.
# It needs a C++ compiler, and $NODE_HOME: the folder of the Node.js that is on the path, with its headers.
set -euo pipefail

mkdir -p "$1"
cd "$1"
echo '{"private": true}' >package.json
# Its own install scripts download binaries, so the three native modules that it needs are compiled instead.
quietly=(--ignore-scripts --no-audit --no-fund --loglevel=error)
npm install "${quietly[@]}" code-server@4.139.1
cd node_modules/code-server/lib/vscode
npm install "${quietly[@]}" --omit=dev
(cd extensions && npm install "${quietly[@]}" --omit=dev)
npm_config_nodedir="$NODE_HOME" npm rebuild @vscode/spdlog @vscode/native-watchdog @parcel/watcher

#!/usr/bin/env bash
# Installs what the tests and benchmarks need, and builds. Does nothing that is already done.
set -euo pipefail
cd "$(dirname "$0")/.."

has() { command -v "$1" >/dev/null; }
has_browser() {
  [ -n "${CHROMIUM:-}" ] || has chromium || has chromium-browser || has google-chrome ||
    [ -d '/Applications/Google Chrome.app' ]
}
apt_install() {
  has apt-get || return 1
  local as_root=(env DEBIAN_FRONTEND=noninteractive)
  [ "$(id -u)" = 0 ] || as_root=(sudo "${as_root[@]}")
  "${as_root[@]}" apt-get update -qq &&
    "${as_root[@]}" apt-get install -y -qq --no-install-recommends "$@" >/dev/null
}

packages=()
has_browser || packages+=(chromium)
has pdftoppm || packages+=(poppler-utils)
# Without a Japanese font, the layout and print tests would measure empty boxes.
if has apt-get && [ -z "$(fc-list :lang=ja 2>/dev/null)" ]; then packages+=(fonts-noto-cjk); fi

if [ ${#packages[@]} -gt 0 ]; then
  apt_install "${packages[@]}" || { echo "Please install: ${packages[*]}" >&2; exit 1; }
fi

# The tests also pass in the whole browser, but take longer.
if [ -z "${CHROMIUM:-}" ] && has apt-get && ! has chromium-headless-shell; then
  apt_install chromium-headless-shell || echo 'The headless shell of Chromium could not be installed.' >&2
fi

if ! { has WebKitWebDriver && has xvfb-run && has xauth && has dbus-run-session; }; then
  apt_install webkit2gtk-driver xvfb xauth dbus || echo 'WebKitGTK and its driver could not be installed.' >&2
fi

if [ node_modules/.package-lock.json -nt package-lock.json ]; then
  npm run build >/dev/null
else
  npm ci --no-audit --no-fund >/dev/null # also builds
fi

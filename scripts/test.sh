#!/usr/bin/env bash
# Sets up, then runs the unit and WebKit tests, and the Chromium tests. Each leaves its report in test-results/.
set -uo pipefail
cd "$(dirname "$0")/.."

rm -rf test-results
bash scripts/setup.sh || exit 1
status=0
npx vitest run --reporter=dot --reporter=json --outputFile=test-results/unit.json || status=1
npx playwright test || status=1
exit $status

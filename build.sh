#!/usr/bin/env bash
# Builds, serves, tests, measures and packs Lightfence. It needs Go and npm.
set -euo pipefail
caller=$PWD
cd "$(dirname "${BASH_SOURCE[0]}")"

usage() {
  cat <<'END'
./build.sh              build the site into dist/, with the single file dist/lightfence.html
./build.sh serve [...]  build it and serve it on loopback; flags go to "lightfence serve"
./build.sh test         run the tests in Go and in Chromium; set CHROME to choose the browser
./build.sh test quick   run the short Go tests and a few browser tests, or the test files that follow, on a quick build
./build.sh engines      run the short tests in WebKit and Firefox ESR, which it installs with apt
./build.sh lint         run the linters and type checks; needs golangci-lint and shellcheck
./build.sh bench [...]  measure the solver against HiGHS, or the page with "bench page"; see docs/performance.md
./build.sh dist         pack the site, the single file, the npm package and the command line into release/

QUICK=1 packs fast and large. NO_REWRITE=1 leaves Go's WebAssembly as it is.
END
}

fail() {
  echo "build.sh: $*" >&2
  exit 1
}

install_packages() {
  command -v go >/dev/null || fail "Go is missing; install version 1.26 or newer"
  command -v npm >/dev/null || fail "npm is missing; install Node.js 20.16 or newer"
  if ! cmp -s package-lock.json node_modules/.installed-lock; then
    local install=(npm ci --include=dev --prefer-offline --no-audit --no-fund)
    "${install[@]}" || "${install[@]}" # npm gives up if a connection drops in the middle of a download
    cp package-lock.json node_modules/.installed-lock
  fi
}

build_site() {
  install_packages
  node build/site.mjs
}

build_command() {
  go build -o .cache/lightfence ./cmd/lightfence
}

find_browser() {
  local name
  for name in chromium chromium-browser google-chrome google-chrome-stable chrome \
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome" "/Applications/Chromium.app/Contents/MacOS/Chromium"; do
    command -v "$name" && return
  done
}

apt_install() {
  local as_root=()
  command -v apt-get >/dev/null || return
  [ "$(id -u)" = 0 ] || as_root=(sudo --non-interactive)
  "${as_root[@]}" apt-get update && "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install --yes "$@"
}

need_browser() {
  if [ -n "${CHROME:-}" ]; then
    CHROME=$(command -v "$CHROME") || fail "CHROME names no program; give it the path of Chromium or Chrome"
  elif ! CHROME=$(find_browser); then
    apt_install chromium || true
    CHROME=$(find_browser) || fail 'the browser tests need Chromium or Chrome; run "sudo apt-get install chromium", or set CHROME to its path'
  fi
  export CHROME
}

# Takes a flag for Go's tests, and then the files of Node's.
run_tests() {
  local files_at_once
  # One more than the cores, since a browser test often waits. Each file has a browser, so memory sets a limit.
  files_at_once=$(node --print 'Math.min(os.availableParallelism() + 1, 8)')
  need_browser
  build_site
  build_command
  RAPID_SEED=${RAPID_SEED:-1} go test "$1" ./... # the property tests try other cases with another seed
  node --test --test-concurrency="$files_at_once" --test-reporter=spec "${@:2}"
}

have_engines() {
  command -v WebKitWebDriver && command -v Xvfb && command -v firefox-esr
} >/dev/null

need_engines() {
  local packages=(webkit2gtk-driver xvfb firefox-esr)
  have_engines || apt_install --no-install-recommends "${packages[@]}" || true
  have_engines || fail "these tests need WebKit's driver, Xvfb and Firefox ESR; on Debian, run \"sudo apt-get install ${packages[*]}\""
}

lint() {
  local unformatted
  unformatted=$(git ls-files -z '*.go' | xargs -0 gofmt -l)
  [ -z "$unformatted" ] || fail "gofmt would change $unformatted"
  go mod tidy -diff
  go vet ./...
  GOOS=js GOARCH=wasm go vet ./...
  golangci-lint run
  GOOS=js GOARCH=wasm golangci-lint run
  npx eslint --max-warnings 0 .
  npx tsc --project tsconfig.json
  npx tsc --project public/tsconfig.json
  shellcheck build.sh .ci/*
}

task=${1:-build}
shift || true
case $task in
build)
  build_site
  ;;
serve)
  build_site
  build_command
  exec .cache/lightfence serve dist "$@"
  ;;
test)
  case ${1:-} in
  "") run_tests -short=false build/*.test.mjs bench/*.test.mjs browser/*.test.mjs ;;
  quick)
    shift
    [ $# -gt 0 ] || set -- browser/{tabs,tutorial}.test.mjs
    QUICK=1 run_tests -short "$@"
    ;;
  *) fail "\"test\" takes nothing or \"quick\", not \"$1\"" ;;
  esac
  ;;
engines)
  need_engines
  build_site
  node --test --test-reporter=spec browser/engines/start.test.mjs
  ;;
lint)
  install_packages
  lint
  ;;
bench)
  if [ "${1:-}" = page ]; then
    need_browser
    build_site
    node bench/page.mjs "${@:2}"
  else
    install_packages
    project=$PWD
    cd "$caller" # where the folder of plans is named from
    node "$project/bench/run.mjs" "$@"
  fi
  ;;
dist)
  build_site
  node build/release.mjs
  ;;
help | -h | --help)
  usage
  ;;
*)
  usage >&2
  exit 2
  ;;
esac

ADDR ?= 127.0.0.1:8080
MODULES := . examples internal/bench internal/integration
BROWSER_PACKAGES = $(sort $(dir $(shell grep -rlF --include='*_test.go' --exclude-dir=node_modules browser.Main .)))
FUZZTIME ?= 5m

# each runs a command in every module.
each = @set -e; for m in $(MODULES); do (set -x; cd $$m && $(1)); done

.PHONY: script lint-script demo test test-race test-browser lint vet bench fuzz api

demo:
	cd examples && go run ./demo -addr $(ADDR)

test:
	$(call each,go test ./...)

# The race detector allocates, so the allocation tests in internal/bench are left out.
test-race:
	go test -race ./...
	cd examples && go test -race ./...
	cd internal/integration && go test -race ./storetest

# It runs in each of Chromium, Firefox and WebKitGTK that is installed, or in those that FORMWORK_BROWSERS names.
test-browser:
	@command -v npm >/dev/null || { echo "make test-browser needs npm, to fetch axe-core, html-validate, htmx and the CSS kits" >&2; exit 1; }
	cd examples && npm ci --no-audit --no-fund
	@set -e; for p in $(BROWSER_PACKAGES); do (set -x; cd $$p && go test -tags browser -timeout 20m); done

SCRIPT_TOOLS := internal/script/node_modules/.package-lock.json

$(SCRIPT_TOOLS): internal/script/package-lock.json
	cd internal/script && npm ci --ignore-scripts --no-audit --no-fund

# script bundles internal/script into form/assets/formwork.js.
script: $(SCRIPT_TOOLS)
	cd internal/script && npm run --silent build

# lint-script lints and type-checks the script, and fails if the served file is stale.
lint-script: $(SCRIPT_TOOLS)
	cd internal/script && npm run --silent lint && npm run --silent types && npm run --silent fresh

lint:
	$(call each,golangci-lint run ./...)

vet:
	$(call each,go build ./... && go vet -tags browser ./...)

# Rounds of every benchmark, rather than -count, spread a busy machine's noise over all of them.
bench:
	cd internal/bench && go test . && \
		for round in 1 2 3 4 5 6 7 8 9 10; do go test -run '^$$' -bench . -benchtime 300ms .; done | go run ./report
	internal/bench/footprint

# Without a cap, shrinking each new input would take most of the time.
fuzz:
	@set -e; for p in $$(go list ./...); do for f in $$(go test -list '^Fuzz' $$p | grep '^Fuzz'); do \
		(set -x; go test -run '^$$' -fuzz "^$$f$$" -fuzztime $(FUZZTIME) -fuzzminimizetime 20x $$p); done; done

# api records the exported API after a deliberate addition.
api:
	go test ./internal/surface -run TestExportedAPI -update

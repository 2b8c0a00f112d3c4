PYTHON ?= python3
VENV ?= .venv
OUT ?= build/report
PINS ?= constraints.txt
BIN := $(VENV)/bin
INSTALLER := $(BIN)/python -m pip install
READY := $(VENV)/.installed
TOOLS := build/tools/.installed
VERSIONS := build/tools/bin/python .ci/versions.py

# A few minutes of tests, chosen to reach as many of the dependencies as they can.
LOWEST_TESTS ?= tests/inputs tests/audit tests/test_release.py tests/test_packaging.py \
	tests/test_harvest_plots.py tests/models/test_stock.py \
	$(addprefix tests/methods/test_,parallel.py recruitment.py regression.py search.py state_space.py) \
	$(addprefix tests/workflow/test_,site.py tables.py teaching.py)

.PHONY: reproduce test ranges lint bench lab pins wheels lowest

reproduce: $(READY)
	@$(BIN)/oep reproduce --out "$(OUT)" $(ARGS)

# In the files' own order, the models' tests compile each kernel before two notebooks need it at once.
test: $(READY)
	OPENBLAS_NUM_THREADS=1 $(BIN)/pytest -n 2 --dist loadfile --no-loadscope-reorder $(ARGS)

ranges: $(READY)
	$(BIN)/pytest -n 2 --dist worksteal -m every_end -v $(ARGS)

lint: $(READY)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports --no-cache

bench: $(READY)
	$(BIN)/python benchmarks/run.py $(ARGS)

lab: $(READY)
	$(BIN)/jupyter lab notebooks

pins: $(TOOLS)
	$(VERSIONS) pins $(ARGS)

wheels: $(TOOLS)
	$(VERSIONS) wheels

lowest: $(TOOLS)
	$(VERSIONS) lowest
	$(MAKE) test VENV=build/lowest PINS=build/lowest.txt ARGS="$(LOWEST_TESTS)"
	build/lowest/bin/oep fit params/iiasa1975/sockeye_broods.csv
	build/lowest/bin/oep reproduce 01 --profile quick --out build/lowest-report

$(TOOLS):
	$(PYTHON) -m venv build/tools
	build/tools/bin/python -m pip install --quiet uv==0.13.15 packaging
	@touch $@

$(READY): pyproject.toml $(PINS)
	@$(PYTHON) -c 'import sys; (3, 11) <= sys.version_info < (3, 15) or sys.exit("oepcore needs Python 3.11 to 3.14: try make PYTHON=python3.13")'
	@$(PYTHON) -c 'import platform, sys; (sys.platform, platform.machine()) != ("darwin", "x86_64") or sys.version_info < (3, 14) or sys.exit("On an Intel Mac, oepcore needs Python 3.11 to 3.13: try make PYTHON=python3.13")'
	$(PYTHON) -m venv $(VENV)
	$(INSTALLER) --quiet -c $(PINS) -e ".[dev]"
	@touch $@

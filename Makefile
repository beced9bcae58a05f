PYTHON := .venv/bin/python
export QT_QPA_PLATFORM := offscreen

.PHONY: demo test lint released bench package install setup

demo: setup
	scripts/demo.sh

test: setup
	$(PYTHON) -m pytest

# mypy needs the package under its installed name, whatever the checkout is called.
lint: setup
	$(PYTHON) -m ruff check .
	$(PYTHON) -m ruff format --check .
	links=$$(mktemp -d) && ln -s "$(CURDIR)" $$links/geonet && cd $$links && \
	    "$(CURDIR)/$(PYTHON)" -m mypy --config-file geonet/pyproject.toml --cache-dir "$(CURDIR)/.mypy_cache" \
	        -p geonet.geonet_plugin -p geonet.algorithms; status=$$?; rm -r $$links; exit $$status

released: setup
	$(PYTHON) ../shared/tools/check_released.py

bench: setup
	$(PYTHON) benchmarks/engine.py
	$(PYTHON) benchmarks/processing_run.py
	$(PYTHON) benchmarks/traverses.py
	$(PYTHON) benchmarks/node_weights.py
	$(PYTHON) benchmarks/resection.py
	$(PYTHON) benchmarks/diagnosis.py

package:
	python3 scripts/package.py

PROFILE := default
install:
	python3 scripts/package.py --install "$(PROFILE)"

setup:
	@scripts/setup.sh

#!/usr/bin/env bash
# Installs the committed package from a git URL, and the wheel that this makes, each into a fresh
# environment and without any download. Then runs its tests, and the examples of the manual.
# packages: git python3-venv python3-pandas
# lane: side
source tests/support/shell.sh
source tests/support/markdown.sh
top=$PWD
export PYTHONDONTWRITEBYTECODE=1

# The system's Python is the one that has pandas.
expect_status 0 /usr/bin/python3 -m venv "$scratch/from-git"
expect_status 0 /usr/bin/python3 -m venv "$scratch/from-wheel" --without-pip --system-site-packages
pip=("$scratch/from-git/bin/pip" --isolated --disable-pip-version-check --cache-dir "$scratch/cache")

# pip keeps the wheel of a named commit.
export CMAKE_ARGS=$unoptimised
expect_status 0 "${pip[@]}" install --no-index "git+file://$top@$(git rev-parse HEAD)"
wheel=$(find "$scratch/cache" -name 'maxnpv-*-py3-none-linux_*.whl')
expect_status 0 "${pip[@]}" --python "$scratch/from-wheel/bin/python" install --no-index "$wheel"

cp -r data "$scratch"
cd "$scratch"
for environment in from-git from-wheel; do
    expect_status 0 $environment/bin/python -c '
import importlib.metadata, maxnpv
assert importlib.metadata.version("maxnpv") == maxnpv.__version__
print(round(maxnpv.solve("data/paper-example.json").npv, 2),
      maxnpv.solve("data/footbridge.xer", terms="data/footbridge-terms.json").status)'
    expect_equal "$(cat out)" "1967.53 optimal"
done
for page in README.md docs/python.md; do
    code_blocks python "$top/$page" >example.py
    expect_status 0 from-wheel/bin/python example.py
done

cd "$top"
MAXNPV=$MAXNPV "$scratch/from-wheel/bin/python" tests/python/test_package.py

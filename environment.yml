# Conda supplies Python. The packages come from pyproject.toml, so the two cannot drift apart.
name: oepcore
channels:
  - conda-forge
dependencies:
  - python=3.11
  - pip
  - pip:
      - -c constraints.txt
      - -e .[dev]

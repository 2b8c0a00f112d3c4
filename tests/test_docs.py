import re
from pathlib import Path

ROOT = Path(__file__).parents[1]


def test_the_api_examples_run(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    blocks = re.findall(r"```python\n(.*?)```", (ROOT / "docs/api.md").read_text(), re.DOTALL)
    exec("\n".join(blocks), {})
    assert "mean_catch" in capsys.readouterr().out

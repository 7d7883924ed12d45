"""The Python examples of the README and the docs run, and give the numbers that their comments start with."""

import ast
import re

import numpy as np
import pytest
from support import ROOT, with_notes

PAGES = {
    page.name: "".join(re.findall(r"^```python\n(.*?)^```", page.read_text("utf-8"), re.MULTILINE | re.DOTALL))
    for page in [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]
}


@with_notes
@pytest.mark.parametrize("page", [page for page, code in PAGES.items() if code])
def test_examples(page, request):
    code, names = PAGES[page], {"print": lambda value: value}
    if re.search(r'^[^#\n]*Database\("', code, re.MULTILINE):
        request.getfixturevalue("published")
    for statement in ast.parse(code).body:
        shown = re.search(r"  # ((?:-?\d+\.\d+,? ?)+)", code.splitlines()[statement.end_lineno - 1])
        if not shown:
            exec(ast.unparse(statement), names)
            continue
        numbers, values = re.findall(r"-?\d+\.\d+", shown[1]), np.ravel(eval(ast.unparse(statement), names))
        assert len(values) == len(numbers)
        assert [f"{value:.{len(text.split('.')[1])}f}" for value, text in zip(values, numbers)] == numbers

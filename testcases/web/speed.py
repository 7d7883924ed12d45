"""python3 testcases/web/speed.py [DATABASE]: the time from an input to a drawn table and plot of 1,000 rows."""

import statistics
import sys
from pathlib import Path

from driver import Tool, launch
from playwright.sync_api import expect, sync_playwright

ROUNDS = 31
ONE_ANSWER = """start => new Promise(resolve => {
    const results = document.getElementById("results"), T = document.querySelector("[name=T]");
    const began = performance.now();
    T.value = `${start}:${start + 249}:1C`;
    T.dispatchEvent(new Event("input", {bubbles: true}));
    new MutationObserver((_, observer) => {
        observer.disconnect();
        requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - began)));
    }).observe(results, {attributeFilter: ["aria-busy"]});
})"""

with sync_playwright() as playwright:
    tool = Tool(launch(playwright).new_context(), Path())
    tool.open("P=500,1000,1500,2000bar")
    for path in sys.argv[1:]:
        tool.page.set_input_files("input[type=file]", path)
        expect(tool.page.locator("#provenance")).to_contain_text(Path(path).name)
    times = [tool.page.evaluate(ONE_ANSWER, start) for start in range(1, ROUNDS + 1)]
    size = tool.page.inner_text("#size")
    print(f"{size}: median {statistics.median(times):.0f} ms, from {min(times):.0f} to {max(times):.0f} ms")

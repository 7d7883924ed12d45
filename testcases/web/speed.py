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


def cpu_ms(session):
    """Of all the browser's processes. Unlike the wait, it hardly depends on what else the machine does."""
    return 1000 * sum(process["cpuTime"] for process in session.send("SystemInfo.getProcessInfo")["processInfo"])


with sync_playwright() as playwright:
    browser = launch(playwright)
    tool, session = Tool(browser.new_context(), Path()), browser.new_browser_cdp_session()
    tool.open("P=500,1000,1500,2000bar")
    for path in sys.argv[1:]:
        tool.page.set_input_files("input[type=file]", path)
        expect(tool.page.locator("#provenance")).to_contain_text(Path(path).name)
    before = cpu_ms(session)
    times = [tool.page.evaluate(ONE_ANSWER, start) for start in range(1, ROUNDS + 1)]
    cpu = (cpu_ms(session) - before) / ROUNDS
    spread = f"median {statistics.median(times):.0f} ms, from {min(times):.0f} to {max(times):.0f} ms"
    print(f"{tool.page.inner_text('#size')}: {spread}; {cpu:.0f} ms of CPU. The goal is 100 ms.")

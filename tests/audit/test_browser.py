"""The HTML report in Chromium, wide and narrow, with hostile text in its names."""

import html
import json
import re
import shutil
import subprocess
from pathlib import Path

import pytest

BROWSER = shutil.which("chromium") or shutil.which("google-chrome")
pytestmark = pytest.mark.skipif(BROWSER is None, reason="needs Chromium")
NAMES = [
    "<script>top.ran = true</script>",
    "\"'><img src=x onerror='top.ran = true'>",
    "</style></div>{{ 7 * 7 }}<!--",
    "W" * 400,
]
FRAME = """<iframe src="r.html" width="WIDTH" height="900" onload="
const page = this.contentDocument, all = selector => [...page.querySelectorAll(selector)];
all('details').forEach(details => details.open = true);
const root = page.documentElement;
document.body.textContent = JSON.stringify({
  ran: Boolean(top.ran),
  foreign: all('script, img').length,
  overflow: root.scrollWidth - root.clientWidth,
  ids: all('.row .id:not(.coq)').map(cell => cell.innerText),
  coq: all('.coq').filter(cell => cell.offsetHeight).map(cell => cell.innerText).filter(Boolean),
  marked: all('figure').map(figure => figure.querySelectorAll('.witness').length),
  text: page.body.innerText,
})"></iframe>"""


def seen(width):
    Path("frame.html").write_text('<meta charset="utf-8">' + FRAME.replace("WIDTH", str(width)))
    flags = "--headless --no-sandbox --allow-file-access-from-files --user-data-dir=profile"
    offline = ["--disable-background-networking", "--host-resolver-rules=MAP * ~NOTFOUND"]
    command = [BROWSER, *flags.split(), *offline, "--dump-dom", Path("frame.html").absolute()]
    done = subprocess.run(command, capture_output=True, text=True, timeout=120, check=True)
    return json.loads(html.unescape(re.search("<body>(.*)</body>", done.stdout, re.S)[1]))


@pytest.mark.parametrize("width", [340, 1400])
def test_claims_of_every_kind_with_hostile_names(cli, width):
    text = Path(__file__).with_name("kinds.toml").read_text()
    for name in NAMES:
        text += f'[[claim]]\nname = {json.dumps(name)}\ncheck = "mds"\nfield = "bn254"\n'
        text += f"circulant = true\nmatrix = {[2**200] * 30}\n"
    Path("c.toml").write_text(text)
    assert cli("audit c.toml --html r.html").code == 1
    page = seen(width)
    assert (page["ran"], page["foreign"], page["overflow"], page["coq"]) == (False, 0, 0, [])
    assert page["ids"][6:] == NAMES
    assert sum(map(bool, page["marked"])) >= 9  # each claim but the ring's has a witness
    assert re.search(r"^ +3 +35 +27 +8 +77.14%$", page["text"], re.M)
    assert "weight 1 + 3" in page["text"]


@pytest.mark.parametrize("width", [340, 1400])
def test_the_coq_column(cli, width):
    assert cli("audit --only burst.recursive --only burst.corner-example --html r.html").code == 0
    page = seen(width)
    assert (page["overflow"], page["coq"]) == (0, ["burst_recursive"])
    assert "did not run Coq" in page["text"]

"""Someone at a browser, who finds things by what the page says."""

from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from bascarbone.web.forms.tree import from_data
from tests.service.world import PASSWORD

_PATIENCE_MS = 60_000
expect.set_options(timeout=_PATIENCE_MS)
# The same run as Axe.run's, without carrying every passed rule back through Playwright.
_AXE = f"() => {{ {Axe().axe_script}\n}}"
_VIOLATIONS = "axe.run({resultTypes: ['violations']}).then(results => results.violations)"


def as_file(name, content):
    return {"name": name.rpartition("/")[2], "mimeType": "application/octet-stream", "buffer": content}


class Person:
    def __init__(self, browser, url, phone):
        size = {"width": 375, "height": 700} if phone else {"width": 1280, "height": 800}
        window = browser.new_context(base_url=url, viewport=size, has_touch=phone, locale="fr-FR")
        window.set_default_timeout(_PATIENCE_MS)
        self.page, self.faults = window.new_page(), []
        self.page.on("pageerror", lambda error: self.faults.append(str(error)))
        self.page.on(
            "console", lambda line: "Content Security" in line.text and self.faults.append(line.text)
        )
        self.page.on(
            "request",
            lambda sent: sent.url.startswith((url, f"blob:{url}", "data:")) or self.faults.append(sent.url),
        )

    def go(self, path):
        self.page.goto(path)

    def leave_by(self, control):
        with self.page.expect_navigation():
            control.first.click()

    def press(self, name, within="body"):
        self.leave_by(self.page.locator(within).get_by_role("button", name=name))

    def follow(self, name, within="main"):
        self.leave_by(self.page.locator(within).get_by_role("link", name=name))

    def tab(self, name):
        self.follow(name, "nav.tabs")

    def type(self, label, value, within="main"):
        self.page.locator(within).get_by_label(label).first.fill(value)

    def attach(self, label, name, content, within="main"):
        self.page.locator(within).get_by_label(label).first.set_input_files(as_file(name, content))

    def sees(self, text, within="main"):
        expect(self.page.locator(within)).to_contain_text(text)

    def download(self, name, within="main"):
        with self.page.expect_download() as started:
            self.page.locator(within).get_by_role("link", name=name).click()
        return started.value.path().read_bytes()

    def log_in(self, user):
        self.go("/")
        self.type("Adresse de courriel", user.email)
        self.type("Mot de passe", PASSWORD)
        self.press("Se connecter")

    def fill_in(self, spec, data, files):
        """Types `data` into a derived form, adding its rows and unfolding its groups on the way."""
        nodes = [node for _, node in from_data(spec, data).walk()]
        for node in (node for node in nodes if node.spec.item):
            for _ in node.children:
                self.leave_by(self.unfolded(f'button[name=ajouter][value="{node.name}"]'))
        self.page.evaluate("document.querySelectorAll('main details').forEach(one => one.open = true)")
        for node in (node for node in nodes if node.text):
            field = self.page.locator(f'[id="{node.id}"]')
            if node.spec.kind == "boolean":
                field.locator(f"[value={node.text}]").check(force=True)
            elif node.spec.kind == "choice":
                field.select_option(node.text, force=True)
            elif node.spec.kind == "file":
                field.set_input_files(as_file(node.text, files[node.text]))
            else:
                field.fill(node.text)

    def unfolded(self, selector):
        found = self.page.locator(selector)
        found.evaluate("one => { while (one = one.parentElement?.closest('details')) one.open = true }")
        return found

    def check_page(self):
        """No axe-core violation, and no sideways scrolling."""
        self.page.evaluate(_AXE)
        violations = self.page.evaluate(_VIOLATIONS)
        assert [(self.page.url, one["id"], one["nodes"][0]["html"]) for one in violations] == []
        overflow = self.page.evaluate("document.documentElement.scrollWidth - window.innerWidth")
        assert overflow <= 0, self.page.url

"""What a user does on the page."""

from playwright.sync_api import expect

expect.set_options(timeout=30_000)


def field(page, key):
    return page.locator(f'[data-key="{key}"]')


def enter(page, key, text):
    field(page, key).fill(text)
    field(page, key).press("Enter")


def press(page, name):
    page.get_by_role("button", name=name, exact=True).first.click()


def settled(page):
    expect(page.locator("body[aria-busy=false]")).to_be_attached()


def pick(page, member):
    page.locator("#members").get_by_role("button", name=member, exact=True).click()


def shown(page):
    """Each member's utilisation and status, as the list has them."""
    rows = page.locator("#members tbody tr").evaluate_all(
        """rows => rows.map(row => [".member-name", "td.right", ".status"].map(
            part => row.querySelector(part).firstChild.textContent))"""
    )
    return {name: (figure, status.lower().replace(" ", "-")) for name, figure, status in rows}


def assert_as_checked(page, desk, path):
    """The page has the verdict and the figures that `rulecore check` gives for the file."""
    checked, rows = desk.run("check", path, "--format", "json").json, shown(page)
    assert page.locator("#verdict").inner_text().lower().startswith(checked["verdict"])
    assert rows.keys() == {each["member"] or each["entity"] for each in checked["members"]}
    for each in checked["members"]:
        figure, status = rows[each["member"] or each["entity"]]
        assert status == each["status"]
        if status in ("pass", "fail"):
            assert abs(float(figure) - each["utilisation"]) < 0.01

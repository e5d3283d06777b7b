import re

from fondsite.cli import parser
from fondsite.config.load import settings
from fondsite.config.options import tables
from tests.support.sites import ROOT
from tests.support.sources import c, ead


def page(name):
    return (ROOT / "docs" / name).read_text("utf-8")


def anchors(path):
    headings = re.findall("^#+ (.*)", path.read_text("utf-8"), re.M)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def test_every_setting_is_in_the_manual():
    names = [name for one, _ in tables() for name, item in settings(one).items() if item.metadata]
    assert [name for name in names if f"| `{name}` |" not in page("config.md")] == []


def test_every_command_and_flag_is_in_the_manual():
    (commands,) = (action.choices for action in parser()._actions if action.dest == "command")
    flags = {flag for one in commands.values() for flag in re.findall(r"--[a-z-]+", one.format_help())} - {"--help"}
    assert [
        name for name in (*(f"fondsite {name}" for name in commands), *flags) if name not in page("commands.md")
    ] == []


def test_every_page_is_in_the_readme_and_every_link_leads_somewhere():
    pages = sorted(ROOT.glob("docs/*.md"))
    assert [path.name for path in pages if f"(docs/{path.name})" not in (ROOT / "README.md").read_text("utf-8")] == []
    for path in (ROOT / "README.md", *pages):
        text = re.sub("(?<!`)`[^`\n]+`", "", path.read_text("utf-8"))
        for target, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)", re.sub("(?s)```.*?```", "", text)):
            file = path.parent / target if target else path
            assert file.exists() and (not anchor or anchor in anchors(file)), (path.name, target, anchor)


def test_the_manuals_configs_load(build):
    examples = re.findall(r"```toml\n(.*?)```", "".join(page(path.name) for path in ROOT.glob("docs/*.md")), re.S)
    assert len(examples) > 10
    assert all(build(ead(), example).report.ok for example in examples)


def test_the_manuals_statements_are_read_as_it_says(build):
    rows = re.findall(r"^\| “(.+?)” \| `(\w+)`(?:, opens ([\d-]+))? \|", page("access.md"), re.M)
    site = build(ead(*(c(f"r{number}", date="1960", access=row[0]) for number, row in enumerate(rows))))
    assert len(rows) > 10
    assert [(one["access"], one["opens"] or "") for one in site.records[1:]] == [row[1:] for row in rows]

"""The `fondsite` command. Exit status: 0 done, 1 a source or the config is at fault, 2 wrong usage."""

import argparse
import io
import os
import sys
from collections.abc import Iterable, Sequence
from datetime import date
from pathlib import Path
from typing import TYPE_CHECKING, Any

from fondsite.problems import Fault

if TYPE_CHECKING:
    from fondsite.report.model import Report


def _day(text: str) -> date:
    try:
        return date.fromisoformat(text)
    except ValueError:
        raise argparse.ArgumentTypeError(f'"{text}" is not a day such as 2040-12-31') from None


def _number(low: int, high: int) -> Any:
    def number(text: str) -> int:
        if not text.isdecimal() or not low <= int(text) <= high:
            raise argparse.ArgumentTypeError(f'"{text}" is not a number from {low} to {high}')
        return int(text)

    return number


_OPTIONS: dict[str, dict[str, Any]] = {
    "-o --output": {
        "metavar": "DIR",
        "type": Path,
        "default": Path("output"),
        "help": "the site's folder (default: output)",
    },
    "--config": {
        "metavar": "FILE",
        "type": Path,
        "help": "default: the nearest fondsite.toml in or above the first source",
    },
    "--as-of": {"metavar": "YYYY-MM-DD", "type": _day, "help": "the day for which access is decided (default: today)"},
    "--base-url": {"metavar": "URL", "help": "the site's public address"},
    "--jobs": {"metavar": "N", "type": _number(1, 1024), "help": "worker processes (default: one for each core)"},
    "--report": {
        "metavar": "FILE",
        "type": Path,
        "help": "write the full report, as JSON if FILE ends in .json, else as HTML",
    },
    "--keep-going": {"action": "store_true", "help": "publish the sound sources even if others are faulty"},
    "--strict": {"action": "store_true", "help": "treat warnings as errors"},
    "--compact": {"action": "store_true", "help": "let small subtrees share a page, for hosts that limit files"},
    "--scheduler": {"metavar": "ADDRESS", "help": "run on this Dask cluster, which must share the storage"},
    "--port": {
        "metavar": "N",
        "type": _number(0, 65535),
        "default": 8000,
        "help": "default: 8000; 0 takes any free port",
    },
}


class _Version(argparse.Action):
    def __call__(self, parser: argparse.ArgumentParser, *_: Any, **__: Any) -> None:
        from importlib.metadata import version  # It is slow to load, and no other command needs it.

        print(f"fondsite {version('fondsite')}")
        parser.exit()


def parser() -> argparse.ArgumentParser:
    top = argparse.ArgumentParser(
        prog="fondsite", description="Turns finding aids and E-ARK packages into a static site."
    )
    top.add_argument("--version", action=_Version, nargs=0, help="show the version and exit")
    commands = top.add_subparsers(dest="command", required=True, metavar="COMMAND")

    def command(name: str, summary: str, options: str) -> argparse.ArgumentParser:
        sub = commands.add_parser(name, help=summary, description=summary.capitalize() + ".", allow_abbrev=False)
        for flags, settings in _OPTIONS.items():
            if flags.split()[-1] in options.split():
                sub.add_argument(*flags.split(), **settings)
        return sub

    sources: dict[str, Any] = {"metavar": "SOURCE", "type": Path, "help": "an EAD file, a package, or a folder of them"}
    for sub in (
        command(
            "build",
            "build the site",
            "--output --config --as-of --base-url --jobs --report --keep-going --strict --compact --scheduler",
        ),
        command(
            "serve",
            "build, serve on this computer, and rebuild on a change",
            "--config --as-of --jobs --keep-going --compact --port",
        ),
        command(
            "check", "report what would be published, and write no site", "--config --as-of --jobs --report --strict"
        ),
    ):
        sub.add_argument("sources", nargs="*", default=[Path("content")], **sources)
    audit = command("audit", "search a built site for held material", "--config --as-of")
    audit.add_argument("site", metavar="SITE", type=Path, help="the folder of a built site")
    audit.add_argument("sources", nargs="+", **sources)
    command("init", "write a commented config and a home page", "").add_argument("folder", metavar="DIR", type=Path)
    return top


def main(arguments: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace", line_buffering=True)
    options = parser().parse_args(arguments)
    command = {"build": _build, "serve": _serve, "check": _check, "audit": _audit, "init": _init}[options.command]
    try:
        return 0 if command(options) else 1
    except Fault as fault:
        print(fault, file=sys.stderr)
        return 1
    except KeyboardInterrupt:
        print("Stopped.", file=sys.stderr)
        return 130
    except BrokenPipeError:  # The reader, such as `head`, has seen enough.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 1


def _show(lines: Iterable[str], file: Any = None) -> None:
    for line in lines:
        print(line, file=file)


def _build_and_tell(options: argparse.Namespace, output: Path) -> "Report":
    from fondsite.report import terminal
    from fondsite.report.model import BuildError
    from fondsite.run.build import build

    names = ("config", "as_of", "base_url", "jobs", "report", "keep_going", "strict", "compact", "scheduler")
    try:
        report = build(options.sources, output, progress=True, **{k: v for k, v in vars(options).items() if k in names})
    except BuildError as error:
        report = error.report
    print(terminal.heading(report.config, report.as_of))
    _show(terminal.problems(report), sys.stderr)
    if report.written:
        _show(terminal.summary(report))
    else:
        advice = " --keep-going publishes the sound sources." if report.sources and not options.keep_going else ""
        print(f"Nothing was published, and the site is as it was.{advice}", file=sys.stderr)
    return report


def _build(options: argparse.Namespace) -> bool:
    from fondsite.report.terminal import next_steps

    report = _build_and_tell(options, options.output)
    if report.written:
        _show(next_steps(report))
    return report.ok


def _serve(options: argparse.Namespace) -> bool:
    from fondsite.run.serve import serve

    return serve(options.sources, options.config, options.port, lambda site: _build_and_tell(options, site))


def _check(options: argparse.Namespace) -> bool:
    from fondsite.report import terminal
    from fondsite.run.build import check

    report = check(options.sources, options.config, options.as_of, options.jobs, options.report, options.strict)
    print(terminal.heading(report.config, report.as_of))
    _show(terminal.details(report))
    _show(terminal.problems(report), sys.stderr)
    if report.sources:
        _show(terminal.summary(report))
    return report.ok


def _audit(options: argparse.Namespace) -> bool:
    from fondsite.audit.audit import audit
    from fondsite.config.load import find_config, load_config
    from fondsite.report.terminal import heading

    config, day = load_config(options.config or find_config(options.sources[0])), options.as_of or date.today()
    print(heading(config.file, day))
    result = audit(options.site, options.sources, config, day)
    _show(map(str, result.problems), sys.stderr)
    _show(result.lines())
    return result.ok


def _init(options: argparse.Namespace) -> bool:
    from fondsite.config.starter import write_starter

    _show(f"Wrote {path}" for path in write_starter(options.folder))
    print(f"Next: put finding aids and packages in {options.folder}, then run `fondsite serve {options.folder}`.")
    return True

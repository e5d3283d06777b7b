"""What is read once, before the units: the sources' addresses, the archive's own pages, names and places."""

from dataclasses import dataclass, replace
from pathlib import Path

from fondsite.config.load import find_config
from fondsite.config.options import Config
from fondsite.problems import Problem, warning
from fondsite.publish.look import site_for
from fondsite.publish.own_pages import OwnPage, read_own_pages
from fondsite.publish.theme import Site, theme_for
from fondsite.read.discover import Address, discover
from fondsite.read.gazetteer import read_gazetteer
from fondsite.read.map_settings import check_map_settings
from fondsite.run.authorities import Authorities, load_authorities


@dataclass
class Surroundings:
    sources: list[Address]
    site: Site
    pages: list[OwnPage]
    names: Authorities


def read_surroundings(paths: list[Path], config: Config, compact: bool, problems: list[Problem]) -> Surroundings:
    check_map_settings(config)
    found = discover(paths)
    problems += found.problems
    for other in sorted({path.resolve() for path in (*found.configs, *map(find_config, paths[1:])) if path}):
        if config.file is None or not other.samefile(config.file):
            problems.append(warning(str(other), None, "this config, and its access rules, do not apply to this build."))
    pages = read_own_pages(found.pages, problems)
    authorities = load_authorities(found.authorities, problems)
    gazetteer = read_gazetteer(found.gazetteers, problems)
    site = replace(site_for(config, pages, compact), authorities=authorities.directory, gazetteer=gazetteer)
    theme_for(site)  # A language that it lacks stops the build now, and once.
    return Surroundings(found.sources, site, pages, authorities)

"""Jinja, set up for a million pages."""

from collections.abc import Callable, Iterable, Iterator
from functools import lru_cache
from pathlib import Path
from types import CodeType
from typing import Any

import jinja2
from jinja2.bccache import Bucket
from jinja2.compiler import CodeGenerator, Frame
from jinja2.ext import Extension
from jinja2.lexer import Token, TokenStream
from markupsafe import Markup, escape

from fondsite.decoding import decode
from fondsite.problems import Fault


class _TranslateOnce(Extension):
    """Turns `_("text")` into its translation when a template is compiled, and not on each page."""

    def filter_stream(self, stream: TokenStream) -> Iterator[Token]:
        tokens = list(stream)
        index = 0
        while index < len(tokens):
            call = tokens[index : index + 4]
            if [token.type for token in call] == ["name", "lparen", "string", "rparen"] and call[0].value == "_":
                translate: Any = self.environment.globals["_"]
                yield Token(call[0].lineno, "string", translate(call[2].value))
                index += 4
            else:
                yield call[0]
                index += 1


def escaped(value: object) -> str:
    """As `markupsafe.escape`, without making an object of each piece of a page."""
    if type(value) is str:
        text = value.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")
        return text.replace('"', "&#34;").replace("'", "&#39;")
    return value if type(value) is Markup else escape(value)


class _Generator(CodeGenerator):
    def visit_Template(self, node: jinja2.nodes.Template, frame: Frame | None = None) -> None:
        super().visit_Template(node, frame)
        self.writeline(f"from {__name__} import escaped as escape")

    def _output_const_repr(self, group: Iterable[Any]) -> str:
        """Settles the labels among a template's fixed tags once. Were Jinja to drop this hook, each page would."""
        html = "".join(group)
        start, end = html.find("<"), html.rfind("<") + 2
        if 0 <= start < end <= len(html) and (html[end - 1] == "/" or html[end - 1].isalpha()):
            html = html[:start] + vars(self.environment)["settle"](html[start:end]) + html[end:]
        return repr(html)


class _Loader(jinja2.BaseLoader):
    """The first folder that has a template gives it. `default/NAME` is always the built-in one, for extending."""

    def __init__(self, folders: list[Path]) -> None:
        self.folders = folders

    def get_source(self, environment: jinja2.Environment, template: str) -> tuple[str, str, None]:
        name = template.removeprefix("default/")
        for folder in self.folders if name == template else self.folders[-1:]:
            if (path := folder.joinpath("templates", *jinja2.loaders.split_template_path(name))).is_file():
                return decode(path.read_bytes(), str(path)), str(path), None
        raise jinja2.TemplateNotFound(template, f'there is no template "{template}"')


class _Compiled(jinja2.BytecodeCache):
    """Spares a process that builds again, as `serve` does, from compiling templates that have not changed."""

    def __init__(self) -> None:
        self._code: dict[tuple[str, str], CodeType | None] = {}

    def load_bytecode(self, bucket: Bucket) -> None:
        bucket.code = self._code.get((bucket.key, bucket.checksum))

    def dump_bytecode(self, bucket: Bucket) -> None:
        self._code[bucket.key, bucket.checksum] = bucket.code


@lru_cache(maxsize=4)
def _compiled(wording: object) -> _Compiled:
    return _Compiled()


def environment_for(folders: list[Path], wording: object, settle: Callable[[str], str]) -> jinja2.Environment:
    """`wording` stands for the translations, which are compiled into the templates."""
    environment = jinja2.Environment(
        loader=_Loader(folders),
        autoescape=True,
        bytecode_cache=_compiled(wording),
        auto_reload=False,
        trim_blocks=True,
        lstrip_blocks=True,
        undefined=jinja2.StrictUndefined,
        extensions=[_TranslateOnce],
    )
    environment.code_generator_class = _Generator
    environment.extend(settle=settle)
    return environment


def as_fault(error: Exception, folders: list[Path]) -> Fault | None:
    """Where a template raised the error, as a fault at its line."""
    place, trace = None, error.__traceback__
    while trace:
        file = trace.tb_frame.f_code.co_filename
        if any(Path(file).is_relative_to(folder) for folder in folders):
            place = file, trace.tb_lineno
        trace = trace.tb_next
    cause = getattr(error, "message", None) or error
    return place and Fault(*place, f"the template is at fault: {str(cause).rstrip('.')}.")

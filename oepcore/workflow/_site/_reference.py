"""The Python reference: the help pages of the public names, with a page for each module."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from markdown_it import MarkdownIt
from markupsafe import Markup, escape

import oepcore
from oepcore.workflow._site._docstring import parts_of, summary_of
from oepcore.workflow._site._source import Argument, Definition, PublicModule, SourceReader
from oepcore.workflow._site._templates import TEMPLATES

_QUOTED = re.compile(r"`([^`]+)`")
_QUOTED_NAME = re.compile(r"<code>([\w.]+)(\(\))?</code>")
# Stars, underscores and dollars in a docstring are mathematics, names and money, and never markup.
_PROSE = MarkdownIt("zero").enable(["backticks", "code", "fence", "list", "table"])


@dataclass(frozen=True)
class ModulePage:
    name: str
    summary: Markup
    body: Markup
    definitions: list[Definition]  # with the members of each class after it

    @property
    def file(self) -> str:
        """The page's name in the site's folder."""
        return f"{self.name}.html"

    @property
    def short_name(self) -> str:
        return self.name.removeprefix("oepcore.")

    @property
    def floor(self) -> str:
        return self.short_name.partition(".")[0]


@cache  # the site is bound again whenever a notebook finishes, and these pages stay the same
def reference(package: Path = Path(oepcore.__file__).parent) -> list[ModulePage]:
    modules = SourceReader(package).public_modules()
    addresses = {}  # of names as another module's help page quotes them, such as "dp.solve"
    for module in modules:
        last_part = module.name.rpartition(".")[2]
        for each in _with_members(module):
            addresses[f"{last_part}.{each.name}"] = f"{module.name}.html#{each.name}"
    return [_page(module, addresses) for module in modules]


def _page(module: PublicModule, addresses: dict[str, str]) -> ModulePage:
    definitions = _with_members(module)
    addresses = addresses | {each.name: f"#{each.name}" for each in definitions}

    def linked(text: str, own_name: str = "", arguments: Sequence[Argument] = ()) -> Markup:
        """`text` with a link on each public name that it quotes, unless a parameter has that name."""
        own_words = {own_name, *(argument.name for argument in arguments)}

        def link(quoted: re.Match[str]) -> str:
            name = quoted[1]
            if name in own_words or name not in addresses:
                return quoted[0]
            return f'<a href="{addresses[name]}">{quoted[0]}</a>'

        return Markup(_QUOTED_NAME.sub(link, text))

    def typed(annotation: str) -> Markup:
        """An annotation, as a link if it is a public class."""
        if annotation not in addresses:
            return escape(annotation)
        return Markup('<a href="{}">{}</a>').format(addresses[annotation], annotation)

    body = TEMPLATES.get_template("help.html").render(
        module=module,
        parts_of=parts_of,
        summary_of=summary_of,
        prose=_prose,
        inline=_inline,
        linked=linked,
        typed=typed,
    )
    return ModulePage(module.name, _inline(summary_of(module.docstring)), Markup(body), definitions)


def _with_members(module: PublicModule) -> list[Definition]:
    return [each for top in module.definitions for each in (top, *top.members)]


def _prose(text: str) -> Markup:
    if text.endswith("::"):  # NumPy's way to announce a block of code
        text = text.removesuffix(":")
    if text[0].isalpha() and "\n-" not in text:  # a plain paragraph, as nearly all are
        return Markup("<p>{}</p>").format(_inline(text))
    return Markup(_PROSE.render(text))


def _inline(text: str) -> Markup:
    return Markup(_QUOTED.sub(r"<code>\1</code>", str(escape(text))))

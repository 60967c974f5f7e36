"""Jinja for authors we don't trust: bounded in time, memory and output, and blind to Python.

Only the syntax listed here is accepted. Every value that a template reads or computes is weighed
against one budget, and no operation on offer can give much more than it was given.
"""

import math
import operator
import re
import time
from collections import Counter
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Any

import jinja2
from jinja2 import meta, nodes
from jinja2.runtime import Context, LoopContext
from jinja2.sandbox import SandboxedEnvironment
from jinja2.visitor import NodeTransformer

from grader.errors import GraderError, TemplateError, unknown
from grader.jinja_errors import cause
from grader.language import t

MAX_SOURCE = 200_000  # characters
MAX_NODES = 10_000
MAX_DEPTH = 40
MAX_WEIGHT = 1_000_000  # characters and list items handled in one rendering
MAX_SECONDS = 2.0  # of processor time, for work that has no weight
MAX_INTEGER = 10**18
MAX_RANGE = 1000

_RUN = "<run>"  # a context key that no template can spell
_BACKSLASH = "\uf8fe"  # hides backslashes from Jinja, which would read '\theta' as a tab
_TOO_DEEP = t("This template is nested too deeply, or a macro calls itself without end.")
_LOOP = ("index", "index0", "first", "last", "length")
_SYNTAX = (
    *(nodes.Template, nodes.Output, nodes.TemplateData, nodes.If, nodes.For, nodes.Assign),
    *(nodes.Macro, nodes.Name, nodes.Const, nodes.List, nodes.Tuple, nodes.Dict, nodes.Pair),
    *(nodes.BinExpr, nodes.UnaryExpr, nodes.Concat, nodes.Compare, nodes.Operand, nodes.CondExpr),
    *(nodes.Getattr, nodes.Getitem, nodes.Call, nodes.Keyword, nodes.Filter),
)
_ARITHMETIC: Mapping[str, Callable[[Any, Any], Any]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "//": operator.floordiv,
    "%": operator.mod,
    "**": lambda base, exponent: _real(base) ** exponent,
}
_FILTERS: Mapping[str, Callable[..., Any]] = {
    "abs": abs,
    "capitalize": lambda text: str(text)[:1].upper() + str(text)[1:],
    "int": lambda number: number if math.isnan(float(number)) else int(float(number)),
    "length": len,
    "lower": lambda text: str(text).lower(),
    "reverse": lambda items: items[::-1],
    "round": lambda number, digits=None: round(_real(number), digits),
    "upper": lambda text: str(text).upper(),
}


def _real(number: Any) -> float:
    """A kind of float that knows its unit stays what it is."""
    return number if isinstance(number, float) else float(number)


def _range(*bounds: int) -> list[int]:
    numbers = range(*bounds)
    if len(numbers) > MAX_RANGE:
        raise TemplateError(t("A range has at most {limit} numbers.", limit=MAX_RANGE))
    return list(numbers)


@dataclass(slots=True)
class _Run:
    """One rendering: what it may call, how far it has got and what it has spent."""

    names: Mapping[str, object]
    functions: Mapping[str, object]
    deadline: float
    line: int = 1
    spent: int = 0
    next_check: int = 0

    def spend(self, weight: int) -> None:
        self.spent += weight
        if self.spent > self.next_check:
            self.next_check = self.spent + 200
            if self.spent > MAX_WEIGHT or time.thread_time() > self.deadline:
                message = t("This template does too much work: shorten its loops or texts.")
                raise TemplateError(message)

    def weigh(self, value: object) -> None:
        if isinstance(value, str):
            self.spend(len(value) + 1)
        elif isinstance(value, list | tuple | dict):
            self.spend(len(value) + 1)
            for item in value.items() if isinstance(value, dict) else value:
                if not isinstance(item, float | complex):
                    self.weigh(item)
        elif isinstance(value, jinja2.Undefined):
            name = str(value._undefined_name)
            known = [other for other in self.names if other != name]
            raise TemplateError(unknown(t("Unknown name {name!r}."), name, known))
        elif isinstance(value, int) and abs(value) > MAX_INTEGER:
            raise TemplateError(t("This number is too large."))
        else:
            self.spend(1)


@jinja2.pass_context
def _weighed(context: Context, value: object, line: int) -> object:
    run: _Run = context.parent[_RUN]
    run.line = line
    run.weigh(value)
    return value


@jinja2.pass_context
def _function(context: Context, name: str, line: int) -> object:
    """Functions have names of their own, so that a parameter called `angle` hides none."""
    run: _Run = context.parent[_RUN]
    run.line = line
    function = run.functions.get(name) or run.names.get(name)
    if not callable(function):
        known = [*run.functions, *(n for n, value in run.names.items() if callable(value))]
        raise TemplateError(unknown(t("Unknown function {name!r}."), name, known))
    return function


def _is_point(value: object) -> bool:
    return isinstance(value, tuple) and len(value) == 2 and all(map(_is_number, value))


def _is_number(value: object) -> bool:
    return isinstance(value, int | float)


class _Environment(SandboxedEnvironment):
    intercepted_binops = frozenset(_ARITHMETIC)

    def __init__(self, svg: bool) -> None:
        super().__init__(
            autoescape=svg,
            comment_start_string="{#" if svg else "{#\0",
            keep_trailing_newline=True,
            optimized=False,
        )
        self.globals.clear()
        self.filters = {**_FILTERS, "<weighed>": _weighed, "<function>": _function}

    def call_binop(self, context: Context, operator: str, left: Any, right: Any) -> Any:
        apply = _ARITHMETIC[operator]
        if _is_number(left) and _is_number(right):
            return apply(left, right)
        if operator in "+-" and _is_point(left) and _is_point(right):
            return apply(left[0], right[0]), apply(left[1], right[1])
        if operator == "+" and any(
            isinstance(left, kind) and isinstance(right, kind) for kind in (list, str)
        ):
            return left + right
        message = t("'{operator}' needs two numbers here. To join texts, use '~'.")
        raise TemplateError(message.format(operator=operator))

    def getattr(self, obj: Any, attribute: str) -> Any:
        if isinstance(obj, LoopContext) and attribute in _LOOP:
            return getattr(obj, attribute)
        return self.getitem(obj, attribute)

    def getitem(self, obj: Any, argument: Any) -> Any:
        """A key of a mapping or an item of a list: never an attribute of a Python object."""
        if isinstance(obj, list | tuple) and isinstance(argument, int):
            return obj[argument]
        known = obj if isinstance(obj, Mapping) else {}
        if argument in known:
            return known[argument]
        name = str(argument)[:40]
        raise TemplateError(unknown(t("There is no {name!r} here."), name, map(str, known)))


def _filtered(node: nodes.Node, name: str, *arguments: object) -> nodes.Filter:
    constants = [nodes.Const(argument) for argument in arguments]
    return nodes.Filter(node, name, constants, [], None, None, lineno=node.lineno)


class _Guard(NodeTransformer):
    """Refuses the syntax that is not listed, and has every expression weighed."""

    def __init__(self, tree: nodes.Template) -> None:
        self.macros = {node.name for node in tree.body if isinstance(node, nodes.Macro)}
        self.depth = self.count = 0
        self.mentions: Counter[str] = Counter()  # of each value, its own among them
        self.sets_names = False

    def visit(self, node: nodes.Node, *args: Any, **kwargs: Any) -> Any:
        self._check(node)
        self.sets_names |= isinstance(node, nodes.For | nodes.Assign | nodes.Macro)
        if isinstance(node, nodes.CondExpr) and node.expr2 is None:
            node.expr2 = nodes.Const("", lineno=node.lineno)
        self.depth += 1
        self.generic_visit(node)
        self.depth -= 1
        return self._rewrite(node)

    def _check(self, node: nodes.Node) -> None:
        self.count += 1
        if self.count > MAX_NODES:
            raise TemplateError(t("This template is too long."), node.lineno)
        if self.depth > MAX_DEPTH:
            raise TemplateError(_TOO_DEEP, node.lineno)
        if not isinstance(node, _SYNTAX) or any(
            getattr(node, field, None) for field in ("recursive", "dyn_args", "dyn_kwargs")
        ):
            name = type(node).__name__.lower()
            message = t(
                "This use of {name!r} is not allowed in a template. It may use if, for, set and "
                "macro."
            )
            raise TemplateError(message.format(name=name), node.lineno)
        if isinstance(node, nodes.Macro) and self.depth > 1:
            raise TemplateError(t("Define a macro outside any if, for or macro."), node.lineno)
        if isinstance(node, nodes.Call) and not isinstance(node.node, nodes.Name):
            raise TemplateError(t("Only a function or a macro can be called."), node.lineno)
        if isinstance(node, nodes.Filter) and node.name not in _FILTERS:
            message = unknown(t("Unknown filter {name!r}."), node.name, _FILTERS)
            raise TemplateError(message, node.lineno)

    def _rewrite(self, node: Any) -> nodes.Node:
        if isinstance(node, nodes.TemplateData):
            text = nodes.Const(node.data.replace(_BACKSLASH, "\\"), lineno=node.lineno)
            return nodes.MarkSafeIfAutoescape(_filtered(text, "<weighed>", node.lineno))
        if isinstance(node, nodes.Const) and isinstance(node.value, str):
            node.value = node.value.replace(_BACKSLASH, "\\")
        if isinstance(node, nodes.Name):
            self.mentions[node.name] += 1
        if isinstance(node, nodes.Call):
            weighed: Any = node.node
            self.mentions[weighed.node.name] -= 1
            if weighed.node.name not in self.macros:
                weighed.node = _filtered(nodes.Const(weighed.node.name), "<function>", node.lineno)
        if isinstance(node, nodes.Expr) and getattr(node, "ctx", "load") == "load":
            return _filtered(node, "<weighed>", node.lineno)
        return node  # type: ignore[no-any-return]


@contextmanager
def _reading() -> Iterator[None]:
    try:
        yield
    except jinja2.TemplateSyntaxError as error:
        said = str(error.message).replace(repr(_BACKSLASH), "'\\'")
        reason = cause(jinja2.TemplateError(said))
        message = t(
            "Can't read this template: {reason}. Two braces start a value; in TeX, write them "
            "apart: {{ {{."
        )
        raise TemplateError(message.format(reason=reason), error.lineno) from None
    except (RecursionError, MemoryError) as error:
        raise TemplateError(_TOO_DEEP) from error
    except (SyntaxError, ValueError) as error:
        message = t("Can't read this template: {reason}.", reason=cause(error))
        raise TemplateError(message) from error


class Template:
    """A template whose syntax is allowed. Its code is generated when it is first needed."""

    def __init__(self, tree: nodes.Template, guard: _Guard) -> None:
        self._tree = tree
        self._mentioned, self._sets_names = frozenset(+guard.mentions), guard.sets_names

    @cached_property
    def names(self) -> frozenset[str]:
        """The values that it reads and does not set. Functions are not among them."""
        if not self._sets_names:
            return self._mentioned
        with _reading():  # as slow as generating its code
            return frozenset(meta.find_undeclared_variables(self._tree))

    @cached_property
    def _code(self) -> jinja2.Template:
        assert self._tree.environment
        with _reading():
            return self._tree.environment.from_string(self._tree)

    def render(
        self, context: Mapping[str, object], functions: Mapping[str, object] | None = None
    ) -> str:
        """`a.b` reads the key `b` of a Mapping; other objects can only be printed or compared."""
        code = self._code
        deadline = time.thread_time() + MAX_SECONDS
        run = _Run(context, {"range": _range, **(functions or {})}, deadline)
        given = (name for name in self._mentioned if name in context)
        names = {name: context[name] for name in given if not callable(context[name])}
        try:
            return "".join(code.root_render_func(code.new_context({**names, _RUN: run})))
        except RecursionError:
            raise TemplateError(_TOO_DEEP, run.line) from None
        except GraderError as error:
            raise TemplateError(error.message, run.line) from error
        except (ArithmeticError, LookupError, TypeError, ValueError, jinja2.TemplateError) as error:
            message = t("Can't compute this: {reason}.", reason=cause(error))
            raise TemplateError(message, run.line) from error


_ENVIRONMENTS = {svg: _Environment(svg) for svg in (False, True)}


@lru_cache(maxsize=4096)
def compile_template(source: str, svg: bool = False) -> Template:
    """In a text, `{#` is TeX and values stand as they are. In SVG, it is a comment and they are
    escaped. In both, a backslash is an ordinary character and `{{{ x }}}` is a value in braces."""
    if len(source) > MAX_SOURCE:
        raise TemplateError(t("A template has at most {limit} characters.", limit=MAX_SOURCE))
    source = re.sub(r"\{(?=\{\{)", "{{ '{' }}", source.replace("\\", _BACKSLASH))
    if source.count("{{") + source.count("{%") > MAX_NODES:
        raise TemplateError(t("This template is too long."))
    with _reading():
        tree = _ENVIRONMENTS[svg].parse(source)
        guard = _Guard(tree)
        guard.visit(tree)
        tree.set_environment(_ENVIRONMENTS[svg])
    return Template(tree, guard)

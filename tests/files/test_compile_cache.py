"""The cache gives what `compile` would give, whatever state its file is in."""

import ast
import builtins
import sys
from contextlib import closing

import attrs
import pytest

from dmi.files import compile_cache
from dmi.files.compile_cache import CompileCache


@pytest.fixture
def path(tmp_path, monkeypatch):
    monkeypatch.setattr(sys, "dont_write_bytecode", False)
    return tmp_path / "code"


@pytest.fixture
def compiled(monkeypatch):
    """The sources that Python really compiles."""
    sources, real = [], compile

    def spy(source, *others, **options):
        sources.append(source)
        return real(source, *others, **options)

    monkeypatch.setattr(builtins, "compile", spy)
    monkeypatch.setattr(compile_cache, "_compile", spy)
    return sources


def answer(path, source="answer = 6 * 7", **options):
    names = {}
    with closing(CompileCache(path, **options)):
        exec(compile(source, "shibokensupport/made.py", "exec"), names)
    return names.get("answer")


def test_only_new_source_is_compiled(path, compiled):
    assert [answer(path), answer(path, b"answer = 1"), answer(path)] == [42, 1, 42]
    assert compiled == ["answer = 6 * 7", b"answer = 1"]


@pytest.mark.parametrize(
    "damage", [lambda data: b"", lambda data: data[:-9], lambda data: data.replace(b"*", b"+")]
)
def test_a_damaged_file_is_replaced(path, compiled, damage):
    answer(path)
    path.write_bytes(damage(path.read_bytes()))
    assert [answer(path), answer(path)] == [42, 42]
    assert len(compiled) == 2


def test_the_bytecode_of_another_python_is_not_used(path, compiled, monkeypatch):
    answer(path)
    monkeypatch.setattr(sys, "version", "3.99.0")
    assert (answer(path), len(compiled)) == (42, 2)


def test_it_works_where_it_cannot_write(path):
    assert answer(path / "missing" / "code") == 42


def test_it_writes_nothing_if_python_may_not(path, monkeypatch):
    monkeypatch.setattr(sys, "dont_write_bytecode", True)
    assert (answer(path), path.exists()) == (42, False)


def test_a_full_file_starts_afresh(path, compiled, monkeypatch):
    monkeypatch.setattr(compile_cache, "_MAX_ENTRIES", 2)
    for number in (1, 2, 3, 3, 1):
        answer(path, f"answer = {number}")
    assert compiled == [f"answer = {number}" for number in (1, 2, 3, 1)]


def test_what_is_left_out_does_not_run(path):
    assert answer(path, left_out=["shibokensupport/made.py"]) is None


def test_other_calls_pass_and_closing_restores_the_built_in(path):
    before = compile
    with closing(CompileCache(path)):
        assert isinstance(ast.parse("x = 1"), ast.Module)
        assert eval(compile("1 + 1", "<sum>", "eval")) == 2
        assert compile("pass", "<of another library>", "exec").co_filename == "<of another library>"
    assert (compile, path.exists()) == (before, False)


def test_frozen_classes_still_hash_by_their_values(path):
    with closing(CompileCache(path)):
        point = attrs.make_class("Point", ["x", "y"], frozen=True, unsafe_hash=True)
    assert hash(point(1, 2)) == hash(point(1, 2)) != hash(point(2, 2))

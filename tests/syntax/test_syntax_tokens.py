"""The fast token source against the lexer that ANTLR generates from the grammar."""

import re
from pathlib import Path

import pytest
from antlr4 import InputStream
from hypothesis import given, settings
from hypothesis import strategies as st

from ebpd import bundled
from ebpd.syntax._generated.EbpdLexer import EbpdLexer
from ebpd.syntax.reading import tokens
from ebpd.syntax.reading.text import normalize, read_text

GRAMMAR = (Path(__file__).parents[2] / "grammars/EbpdLexer.g4").read_text("utf-8")
LITERALS = re.findall(r"'([^'\\\n]+)'", GRAMMAR)
FRAGMENTS = [*LITERALS, *"?ax09._<* \t\n\r\x00\x1a\x1f\x7f\x85\xa0\xa1É\u200b\u200c\ufeff", "1.5"]


def generated(text):
    found = EbpdLexer(InputStream(normalize(text))).getAllTokens()
    return [(token.type, token.text, f"f:{token.line}:{token.column + 1}") for token in found]


def fast(text):
    source = tokens.Source(text, "f")
    return [(source.types[i], word, source.place(i)) for i, word in enumerate(source.words)]


@settings(max_examples=500, derandomize=True, deadline=None, database=None)
@given(st.lists(st.sampled_from(FRAGMENTS) | st.characters(), max_size=40), st.integers(1, 60))
def test_any_text_gives_the_lexers_tokens_however_it_is_chunked(fragments, chunk):
    text = "".join(fragments)
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(tokens, "_CHUNK", chunk)
        assert fast(text) == generated(text)


def test_every_word_of_the_grammar_has_the_lexers_type():
    words = [*LITERALS, *tokens.FIXED]
    text = "\n".join(f"{word} {word.upper()} {word}x x{word} ?{word}" for word in words)
    assert fast(text) == generated(text)


def test_every_special_character_and_its_neighbours():
    codes = [*range(0x100), *range(0x1FF0, 0x2070), 0x1680, 0x2FFF, 0x3000, 0x3001, 0xFEFF]
    for character in map(chr, codes):
        text = f"{character}a{character} ?{character} 1{character}2"
        assert fast(text) == generated(text)


@pytest.mark.parametrize("name", bundled.names())
def test_real_files_give_the_lexers_tokens(name):
    text = read_text(bundled.domain_folder(name) / "domain.ebpd")
    assert fast(text) == generated(text)

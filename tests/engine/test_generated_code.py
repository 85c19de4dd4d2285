"""What the speed of a run rests on."""

import marshal

import pytest

from support import BEARING_PACKS
from tribolex._cache.library import Library


@pytest.mark.parametrize("pack", BEARING_PACKS)
def test_the_frame_stays_small_however_many_slots_there_are(pack):
    """`_compile/scalar.py` says what a large one costs."""
    program, module = Library().program(pack), {}
    exec(marshal.loads(program.code), module)
    code = module["fill"].__code__
    assert code.co_nlocals + code.co_stacksize < 50 < program.size

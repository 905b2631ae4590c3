"""Structures, canonical abstraction and embedding, and the engines that compute them.

Python gives this package the name `ebpd.scope`, which is also that of a public function. So to
call it is to call that function: `ebpd.scope(domain, source, *, engine="auto")`.
"""

import sys
from collections.abc import Callable
from importlib import import_module
from types import ModuleType


class _CallablePackage(ModuleType):
    @property
    def __wrapped__(self) -> Callable[..., object]:
        """Under this name, `inspect.signature` finds the function's parameters."""
        function: Callable[..., object] = import_module("ebpd.api").scope
        return function

    def __call__(self, *arguments: object, **options: object) -> object:
        return self.__wrapped__(*arguments, **options)


sys.modules[__name__].__class__ = _CallablePackage

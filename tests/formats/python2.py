"""Pickles of arrays as Python 2 wrote them, with 8-bit strings that Python 3 cannot write."""

import pickle as op
import struct

import numpy as np

_ESCAPES = {ord("\t"): b"\\t", ord("\n"): b"\\n", ord("\r"): b"\\r", 39: b"\\'", 92: b"\\\\"}
_SPELLED = [_ESCAPES.get(n, bytes([n]) if 32 <= n < 127 else b"\\x%02x" % n) for n in range(256)]


def python2_pickle(content, protocol=2):
    """Assemble an array, or a dict of arrays, opcode by opcode."""
    start = op.PROTO + b"\x02" if protocol == 2 else b""
    return start + _Assembler(protocol).value(content) + op.STOP


class _Assembler:
    def __init__(self, protocol):
        self.protocol = protocol
        self.memo = {}

    def value(self, value):
        match value:
            case None:
                return op.NONE
            case bool() if self.protocol == 2:
                return op.NEWTRUE if value else op.NEWFALSE
            case bool():
                return op.TRUE if value else op.FALSE
            case int() if self.protocol:
                return op.BININT + struct.pack("<i", value)
            case int():
                return op.INT + b"%d\n" % value
            case str():
                return self.string(value.encode())
            case bytes():
                return self.string(value)
            case tuple():
                return op.MARK + b"".join(map(self.value, value)) + op.TUPLE
            case dict():
                items = (self.value(k) + self.value(v) + op.SETITEM for k, v in value.items())
                return op.MARK + op.DICT + b"".join(items)
            case np.dtype():
                made = self.name("numpy", "dtype") + self.value((value.str[1:], 0, 1)) + op.REDUCE
                return made + self.value((3, value.str[0], None, None, None, -1, -1, 0)) + op.BUILD
        return self.array(value)

    def array(self, array):
        made = self.name("numpy.core.multiarray", "_reconstruct") + op.MARK
        made += self.name("numpy", "ndarray") + self.value((0,)) + self.value("b") + op.TUPLE
        state = (1, array.shape, array.dtype, bool(np.isfortran(array)), array.tobytes("A"))
        return made + op.REDUCE + self.value(state) + op.BUILD

    def string(self, data):
        if not self.protocol:
            return op.STRING + b"'" + b"".join(_SPELLED[byte] for byte in data) + b"'\n"
        if len(data) < 256:
            return op.SHORT_BINSTRING + bytes([len(data)]) + data
        return op.BINSTRING + struct.pack("<i", len(data)) + data

    def name(self, module, name):
        known = name in self.memo
        slot = self.memo.setdefault(name, len(self.memo))
        if known:
            return op.BINGET + bytes([slot]) if self.protocol else op.GET + b"%d\n" % slot
        put = op.BINPUT + bytes([slot]) if self.protocol else op.PUT + b"%d\n" % slot
        return op.GLOBAL + f"{module}\n{name}\n".encode() + put

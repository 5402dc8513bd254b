"""Running a PDF's content streams to list the marks that they paint."""

import hashlib
import math
import re
from dataclasses import dataclass, field, replace
from typing import Any

from pyhanko.pdf_utils.reader import PdfFileReader

from bascarbone.documents.signing.frames import Box
from bascarbone.documents.signing.pdffile import entry, pages
from bascarbone.documents.verification.fonts import Font, Glyph
from bascarbone.documents.verification.marks import PAGE, PHOTOGRAPH, TEXT, Mark

Matrix = tuple[float, ...]
_IDENTITY: Matrix = (1.0, 0.0, 0.0, 1.0, 0.0, 0.0)
# A number, a hexadecimal string, a name, or an operator; any other byte becomes an unknown operator.
_TOKEN = re.compile(r"([-+]?(?:\d+\.?\d*|\.\d+))(?![\w.+-])|<([0-9a-fA-F]*)>|(/[\w.+-]+)|[\[\]]|([\w*]+|\S)")
# The tags for screen readers paint nothing. Any other marked content stays an unknown operator.
_TAG = re.compile(r"^(?:/(?:Span|Figure)\n<</MCID \d+>>\nBDC|/Artifact\nBMC|EMC)$", re.MULTILINE)
_PAINTS = {"f", "f*", "S", "s", "B", "B*", "b", "b*", "n"}
_SETTINGS = {"rg", "RG", "w", "d", "J", "j", "M", "Tr"}
_DEFAULTS = {"rg": (0, 0, 0), "Tr": (0,), "/ca": 1, "/CA": 1}
_STROKE_ONLY = {"RG", "w", "d", "J", "j", "M", "/CA"}
_JPEG = {"/Subtype": "/Image", "/Filter": "/DCTDecode", "/ColorSpace": "/DeviceRGB", "/BitsPerComponent": 8}
_LETTER_GAP = 1.0
_MOST_STEPS, _DEEPEST = 3_000_000, 8


@dataclass(slots=True)
class _State:
    matrix: Matrix = _IDENTITY
    settings: dict[str, object] = field(default_factory=lambda: dict(_DEFAULTS))
    clip: tuple[float, ...] = ()
    windows: tuple[Box, ...] = ()
    font: Font | None = None
    size: float = 0

    def look(self, stroked: bool) -> tuple[object, ...]:
        return tuple(sorted(item for item in self.settings.items() if stroked or item[0] not in _STROKE_ONLY))


def marks_of(reader: PdfFileReader) -> list[Mark]:
    painter = _Painter()
    for painter.page, page in enumerate(pages(reader)):
        sheet = _inherited(page, "/MediaBox")
        shown = tuple(float(side) for side in (*sheet, *(_inherited(page, "/CropBox") or sheet)))
        look = (PAGE, _inherited(page, "/Rotate") or 0, entry(page, "/UserUnit", 1), "/AA" in page)
        painter.marks.append(Mark(painter.page, look, shown))
        contents = entry(page, "/Contents", [])
        streams = contents if isinstance(contents, list) else [contents]
        painter.run(
            b"\n".join(one.get_object().data for one in streams), _inherited(page, "/Resources"), _State()
        )
    return painter.marks


def _inherited(page: Any, key: str) -> Any:
    for _ in range(_DEEPEST):
        if key in page or "/Parent" not in page:
            return entry(page, key)
        page = page["/Parent"]
    raise ValueError("the page tree is too deep")


def _times(first: Matrix, then: Matrix) -> Matrix:
    a, b, c, d, _, _ = then
    linear = (first[0] * a + first[1] * c, first[0] * b + first[1] * d)
    return (*linear, first[2] * a + first[3] * c, first[2] * b + first[3] * d, *_placed(then, first[4:]))


def _placed(matrix: Matrix, coordinates: Any) -> tuple[float, ...]:
    a, b, c, d, e, f = matrix
    pairs = zip(coordinates[::2], coordinates[1::2], strict=True)
    return tuple(value for x, y in pairs for value in (a * x + c * y + e, b * x + d * y + f))


def _corners(x: float, y: float, width: float, height: float) -> tuple[float, ...]:
    return (x, y, x + width, y, x + width, y + height, x, y + height)


def _is_plain_jpeg(image: Any) -> bool:
    """With no mask, layer or mapping of colours, its bytes say all that it shows."""
    plain = all(entry(image, key) == value for key, value in _JPEG.items())
    return plain and set(image) <= {*_JPEG, "/Type", "/Width", "/Height", "/Length", "/Interpolate"}


class _Painter:
    def __init__(self) -> None:
        self.page = 0
        self.marks: list[Mark] = []
        self._fonts: dict[object, Font] = {}
        self._steps = 0

    def run(self, content: bytes, resources: Any, state: _State, depth: int = 0) -> None:
        operands: list[Any] = []
        saved: list[_State] = []
        path: list[float] = []
        shape, cursor, clipping = "", _IDENTITY, ""
        for token in _TOKEN.finditer(_TAG.sub("", content.decode("latin-1"))):
            self._steps += 1
            if self._steps > _MOST_STEPS or depth > _DEEPEST:
                raise ValueError("the page is far larger than any report's")
            number, codes, name, operator = token.groups()
            if operator is None:
                if token.lastindex:
                    operands.append(float(number) if number else name or bytes.fromhex(codes))
                continue
            if operator == "q":
                saved.append(replace(state))
            elif operator == "Q":
                state = saved.pop()
            elif operator == "cm":
                state.matrix = _times(tuple(operands), state.matrix)
            elif operator in _SETTINGS:
                state.settings = {**state.settings, operator: tuple(round(value, 3) for value in operands)}
            elif operator == "gs":
                given = resources["/ExtGState"][operands[0]]
                state.settings = {**state.settings, **{key: given[key] for key in given if key != "/Type"}}
            elif operator in ("m", "l", "c", "h", "re"):
                if operator == "m" and shape.endswith("m"):
                    shape, path = shape[:-1], path[:-2]
                shape += operator
                path += _placed(state.matrix, _corners(*operands) if operator == "re" else operands)
            elif operator in ("W", "W*"):
                clipping = operator
            elif operator in _PAINTS:
                if operator != "n":
                    self._add((operator, shape, state.look(operator[0] != "f")), path, state)
                if clipping:
                    state.clip += tuple(path)
                    state.windows += (Box.around(self.page, path),)
                    state.settings = {**state.settings, "clip": (state.settings.get("clip"), clipping, shape)}
                path, shape, clipping = [], "", ""
            elif operator in ("BT", "ET", "Tm"):
                cursor = tuple(operands) if operator == "Tm" else _IDENTITY
            elif operator == "Tf":
                state.font, state.size = self._font(resources["/Font"][operands[0]]), operands[1]
            elif operator == "TJ":
                cursor = self._write(operands, cursor, state)
            elif operator == "Do":
                self._form(resources["/XObject"][operands[0]], replace(state), depth)
            else:
                self._add(("unknown", operator), (), state)
            operands = []

    def _add(
        self, look: tuple[object, ...], points: Any, state: _State, glyphs: tuple[Glyph, ...] = ()
    ) -> None:
        # The scale matters on its own: it multiplies the width of strokes.
        scale = tuple(round(value, 2) for value in state.matrix[:4])
        self.marks.append(
            Mark(
                self.page,
                (*look, scale),
                tuple(points),
                state.clip,
                glyphs,
                state.settings,
                state.windows,
                max(map(abs, state.matrix[:4])),
            )
        )

    def _font(self, font: Any) -> Font:
        if id(font) not in self._fonts:
            self._fonts[id(font)] = Font(font)
        return self._fonts[id(font)]

    def _write(self, pieces: list[Any], cursor: Matrix, state: _State) -> Matrix:
        """The mark's points are the bottom left and top right corners of each glyph."""
        if state.font is None:
            raise ValueError("text without a font")
        glyphs, corners, x = [], [], 0.0
        for piece in pieces:
            if isinstance(piece, float):
                x -= piece / 1000 * state.size
                continue
            for index in range(0, len(piece), 2):
                glyphs.append(state.font.glyph(int.from_bytes(piece[index : index + 2])))
                end = x + glyphs[-1].width / 1000 * state.size
                corners += [x, 0, end, 0.7 * state.size]
                x = end
        slant = tuple(round(value, 2) for value in cursor[:4])
        look = (TEXT, slant, state.look(state.settings["Tr"] != (0,)))
        if glyphs:
            self._add(look, _placed(_times(cursor, state.matrix), corners), state, tuple(glyphs))
            self._join_letters()
        return _times((1, 0, 0, 1, x, 0), cursor)

    def _join_letters(self) -> None:
        """A chart's labels are written a letter at a time."""
        word, letter = self.marks[-2:]
        if letter.clip and (word.look, word.clip, word.page) == (letter.look, letter.clip, letter.page):
            gap = math.dist((word.points[-2], word.points[-3]), letter.points[:2])
            if gap < _LETTER_GAP:
                self.marks[-2:] = [
                    replace(word, points=word.points + letter.points, glyphs=word.glyphs + letter.glyphs)
                ]

    def _form(self, form: Any, state: _State, depth: int) -> None:
        if _is_plain_jpeg(form):
            look = (
                PHOTOGRAPH,
                hashlib.sha256(form.encoded_data).hexdigest(),
                form["/Width"],
                form["/Height"],
            )
            self._add((*look, state.look(False)), _placed(state.matrix, _corners(0, 0, 1, 1)), state)
            return
        if form["/Subtype"] != "/Form" or "/OC" in form or "/Ref" in form:
            self._add(("image",), (), state)
            return
        state.matrix = _times(tuple(map(float, entry(form, "/Matrix", _IDENTITY))), state.matrix)
        window = _placed(state.matrix, [float(side) for side in form["/BBox"]])
        state.clip += window
        state.windows += (Box.around(self.page, window),)
        # A group's opacity applies on top of whatever its content sets.
        state.settings = {**state.settings, "group": state.look(True)}
        self.run(form.data, form["/Resources"], state, depth + 1)

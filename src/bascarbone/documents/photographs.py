"""A photograph as reports print it: upright, of a modest size, and with nothing but its pixels."""

import io
import re
import struct
import warnings

from PIL import Image, ImageChops, ImageOps, JpegImagePlugin, UnidentifiedImageError

from bascarbone.support import limits
from bascarbone.support.errors import InputError
from bascarbone.support.french import number
from bascarbone.support.reading import check_size

LONGEST_SIDE, MOST_IN_A_REPORT = 1400, 30
_MOST_PIXELS, _QUALITY, _CODEC_NOISE = 70_000_000, 80, 16
_FORMATS = ("JPEG", "PNG", "WEBP")
_DAMAGE = (OSError, ValueError, SyntaxError, TypeError, EOFError, struct.error)
# A JFIF header without a thumbnail; then the markers of metadata, of another header, and of the image's end.
_HEADER = re.compile(rb"\xff\xd8\xff\xe0\x00\x10JFIF\x00.{7}\x00\x00", re.DOTALL)
_EXTRAS = re.compile(rb"\xff[\xe0-\xef\xfe\xd9]")

# Pillow's English warnings concern sizes that we refuse, and metadata that we drop.
warnings.filterwarnings("ignore", module=r"PIL\.")


def printable_copy(content: bytes, name: str) -> bytes:
    """A JPEG. One that is already such a copy is given back as it is."""
    check_size(len(content), name, limits.FILE_BYTES)
    if is_printable(content):
        return content
    too_large = f"cette image dépasse {number(_MOST_PIXELS // 10**6)} millions de pixels ; réduisez-la"
    try:
        image = Image.open(io.BytesIO(content), formats=_FORMATS)
        if image.width * image.height > _MOST_PIXELS:
            raise InputError.of(too_large, name)
        image.draft("RGB", (LONGEST_SIDE, LONGEST_SIDE))
        return _encoded(ImageOps.exif_transpose(image))
    except Image.DecompressionBombError:
        cause = too_large
    except UnidentifiedImageError:
        cause = "ce n'est pas une image JPEG, PNG ou WebP ; enregistrez-la dans l'un de ces formats"
    except _DAMAGE:
        cause = "cette image est abîmée ou incomplète ; reprenez l'original"
    raise InputError.of(cause, name)


def _encoded(image: Image.Image) -> bytes:
    if image.mode.startswith("I"):
        # Sixteen bits a pixel, which a plain conversion would clip to white.
        image = image.point(lambda value: value / 256)
    image = image.convert("RGBA" if image.has_transparency_data else "RGB")
    image.thumbnail((LONGEST_SIDE, LONGEST_SIDE))
    # A new image inherits no metadata.
    paper, output = Image.new("RGB", image.size, "white"), io.BytesIO()
    paper.paste(image, mask=image if image.mode == "RGBA" else None)
    paper.save(output, "JPEG", quality=_QUALITY)
    return output.getvalue()


def is_printable(content: bytes) -> bool:
    header = _HEADER.match(content)
    if not header or not content.endswith(b"\xff\xd9") or _EXTRAS.search(content[header.end() : -2]):
        return False
    try:
        image = JpegImagePlugin.JpegImageFile(io.BytesIO(content))
        return image.mode == "RGB" and max(image.size) <= LONGEST_SIDE and image.load() is not None
    except _DAMAGE:
        return False


def is_copy_of(copy: bytes, original: bytes, name: str) -> bool:
    """Another version of the codec gives other bytes, and nearly the same pixels."""
    if (ours := printable_copy(original, name)) == copy:
        return True
    one, other = (Image.open(io.BytesIO(content)) for content in (ours, copy))
    if one.size != other.size:
        return False
    return max(ImageChops.difference(one.reduce(4), other.reduce(4)).tobytes()) <= _CODEC_NOISE

"""Made-up photographs."""

import io

from PIL import Image

SECRET = b"Appareil de quelqu'un"


def shot(colour="green", size=(300, 200), kind="JPEG", mode="RGB"):
    """Taken with the phone upright, so stored on its side: the red corner belongs at the top right."""
    image, output, exif = Image.new("RGB", size, colour), io.BytesIO(), Image.Exif()
    image.paste("red", (0, 0, size[0] // 4, size[1] // 4))
    exif.update({0x0112: 6, 0x010F: SECRET.decode(), 0x0132: "2026:05:04 10:00:00"})
    exif.get_ifd(0x8825).update({1: "N", 2: (45.0, 50.0, 0.0)})
    image.convert(mode).save(output, kind, exif=exif, comment=SECRET)
    return output.getvalue()

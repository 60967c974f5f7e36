import base64
import struct
import zlib

import pytest

from grader.errors import TemplateError
from grader.figures.render import render_figure

INKSCAPE = """<?xml version="1.0" encoding="UTF-8" standalone="no"?>
<!DOCTYPE svg PUBLIC "-//W3C//DTD SVG 1.1//EN" "http://www.w3.org/Graphics/SVG/1.1/DTD/svg11.dtd">
<svg width="25.4mm" height="1.27cm" viewBox="0 0 20 10" inkscape:version="1.3"
  xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink"
  xmlns:inkscape="http://www.inkscape.org/namespaces/inkscape"
  xmlns:sodipodi="http://sodipodi.sourceforge.net/DTD/sodipodi-0.dtd">
  <sodipodi:namedview><inkscape:grid/></sodipodi:namedview><metadata>notes</metadata>
  <defs><marker id="tip" orient="auto"><path d="M0 0L1 1"/></marker></defs>
  <g inkscape:label="Calque 1" transform="rotate(3)"><use xlink:href="#p"/>
    <path id="p" d="M0 0H9" style="stroke:#000;marker-end:url(#tip)"/>
    <text xml:space="preserve"><tspan sodipodi:role="line">Arrêt &lt; 3</tspan></text></g>
</svg>"""
DOUBLING = '<g id="g0"/>' + "".join(
    f'<g id="g{k + 1}"><use href="#g{k}"/><use href="#g{k}"/></g>' for k in range(30)
)


def png(width=3, height=2):
    header = struct.pack(">IIBBBBB", width, height, 8, 0, 0, 0, 0)
    chunks = [b"IHDR" + header, b"IDAT" + zlib.compress(bytes(8)), b"IEND"]
    return b"\x89PNG\r\n\x1a\n" + b"".join(
        (len(chunk) - 4).to_bytes(4) + chunk + zlib.crc32(chunk).to_bytes(4) for chunk in chunks
    )


def read(data, name="a.svg"):
    return render_figure(name, data, {}, "fr")


def svg(inside):
    return f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 8 4">\n{inside}</svg>'.encode()


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_inkscape_keeps_its_drawing_and_loses_its_notes(encoding):
    image = read(INKSCAPE.encode(encoding))
    text = image.data.decode()
    assert (image.width, image.height) == pytest.approx((96, 48))
    assert all(kept in text for kept in ("Arrêt &lt; 3", "url(#tip)", 'xlink:href="#p"'))
    assert not any(dropped in text for dropped in ("inkscape", "sodipodi", "DOCTYPE", "notes"))


def test_a_declared_code_page_is_used():
    assert "Arrêt" in read(INKSCAPE.replace("UTF-8", "GBK").encode("gbk")).data.decode()


def test_png_alone_and_embedded():
    image = read(png() + b"trailing", "Photo.PNG")
    assert (image.data, image.media_type, image.width, image.height) == (png(), "image/png", 3, 2)
    encoded = base64.b64encode(png())
    assert encoded in read(svg(f'<image href="data:image/png;base64,{encoded.decode()}"/>')).data


@pytest.mark.parametrize(
    ("inside", "reason"),
    [
        ("<script>1</script>", "<script> is not allowed"),
        ("<foreignObject/>", "not allowed"),
        ('<a href="javascript:1"/>', "not allowed"),
        ('<set attributeName="href" to="a.svg"/>', "not allowed"),
        ('<rect ONload="1"/>', "would run a script"),
        ('<image href="../photo.png"/>', "can't load '../photo.png'"),
        ('<image href="#photo.png"/>', "can't load"),
        ('<image href="data:image/svg+xml;base64,AAAA"/>', "can't load"),
        ('<image href="data:image/png;base64,AAAA"/>', "not a PNG"),
        ('<use href="other.svg#a"/>', "can't load"),
        ('<rect fill="URL(other.svg#a)"/>', "can't load"),
        (r'<rect style="fill:u\72l(a)"/>', "can't load"),
        ("<style>@import 'a.css';</style>", "can't load"),
        ("<style>g{fill:ur<!-- -->l(a)}</style>", "can't load"),
        ("<style>g{mask:image-set('a.png' 1x)}</style>", "can't load"),
        ("<g>" * 100 + "</g>" * 100, "nested"),
        ("<g>", "not valid SVG"),
    ],
    ids=lambda value: value[:25],
)
def test_refused_with_the_line(inside, reason):
    with pytest.raises(TemplateError, match=reason) as caught:
        read(svg(inside))
    assert caught.value.line == 2


@pytest.mark.parametrize(
    ("name", "data", "reason"),
    [
        ("a.svg", b'<!DOCTYPE svg [<!ENTITY a "aa">]>' + svg("&a;"), "entities"),
        ("a.svg", svg(DOUBLING), "copies included"),
        ("a.svg", svg(f'<path id="a" d="{"M0 0" * 9999}"/>' + '<use href="#a"/>' * 999), "copies"),
        ("a.svg", svg('<g id="a"><use href="#a"/></g>'), "copies included"),
        ("a.svg", svg('<style>*{fill:url(#a)}</style><pattern id="a"/>'), "by an attribute"),
        ("a.svg", b'<svg width="100%"/>', "needs a viewBox"),
        ("a.svg", b'<html xmlns="http://www.w3.org/1999/xhtml"/>', "not an SVG"),
        ("a.svg", b" " * 2_000_001, "2 MB"),
        ("a.png", png()[:-9], "cut short"),
        ("a.png", png(50_000, 50_000), "50000 × 50000"),
        ("a.gif", b"", r"\.png"),
    ],
    ids=lambda value: str(value)[:25],
)
def test_refused_files(name, data, reason):
    with pytest.raises(TemplateError, match=reason):
        read(data, name)

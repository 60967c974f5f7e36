"""Whether scans can be read here."""

from importlib.util import find_spec

_PACKAGES = ("cv2", "onnxruntime", "pi_heif", "pypdfium2", "rapidocr", "zxingcpp")


def has_scan_extra() -> bool:
    """Whether the packages of the `scan` extra are installed. They are found, not loaded."""
    return all(map(find_spec, _PACKAGES))

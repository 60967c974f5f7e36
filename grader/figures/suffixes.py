"""The kinds of file that a figure may be. Loading an exercise needs no more of this package."""

from grader.language import t

PICTURE_SUFFIXES = (".svg", ".png", ".jpg", ".jpeg", ".pdf")
FIGURE_SUFFIXES = (".svg.j2", *PICTURE_SUFFIXES)
NOT_A_FIGURE = t("A figure is a .svg.j2, .svg, .png, .jpg or .pdf file.")

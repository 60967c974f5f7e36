"""Jinja templates: sheets, figure macros, exports and portal pages."""

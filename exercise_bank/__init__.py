"""The bundled exercises, data tables and TDs."""

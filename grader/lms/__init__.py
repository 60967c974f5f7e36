"""Rosters in; gradebooks and question banks out."""

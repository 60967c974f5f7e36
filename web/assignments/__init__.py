"""A TD given to a class: its content, dates, sheets and downloads."""

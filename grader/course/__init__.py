"""A TD for a class: TD files, manifests, answer sheets and marks."""

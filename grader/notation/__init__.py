"""Typed text to trees and back: numbers, units, formulas. Knows no exercise."""

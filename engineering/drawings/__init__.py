"""Drawings as SVG, the same for the page and the PDF."""

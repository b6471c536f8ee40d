"""Paints figures as reportlab drawings, for both the PDF sheet and the PNG picture."""

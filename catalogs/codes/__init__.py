"""Order codes."""

from catalogs.codes.order import OrderCode

__all__ = ["OrderCode"]

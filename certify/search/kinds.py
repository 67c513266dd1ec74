"""The path by which released plug-ins import `settle`. Nothing in certify imports this."""

from ..kinds import settle

__all__ = ["settle"]

"""The path by which released plug-ins import `Parameter`. Nothing in certify imports this."""

from .readers.parameters import Parameter, read_count, read_parameters, suggestion

__all__ = ["Parameter", "read_count", "read_parameters", "suggestion"]

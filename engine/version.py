"""The product's version, and the versions of its formats."""

VERSION = "1.4.0"
ADVICE_SCHEMA = 1
REQUEST_FORMAT = 1
CATALOG_FORMAT = 1

"""Bytes to documents and sheets; safe writes, locks and the cache."""

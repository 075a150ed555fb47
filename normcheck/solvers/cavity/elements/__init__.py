"""Elastoplastic finite elements in plane strain and axisymmetry."""

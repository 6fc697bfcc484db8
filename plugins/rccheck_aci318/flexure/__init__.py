"""Flexure, with axial force, and the least and greatest steel."""

"""Lays a test report out as a PDF, with the contents that ISO/IEC 17025:2017, 7.8 asks for."""

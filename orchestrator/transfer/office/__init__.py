"""The result as a workbook and as a Word file. Import these late: they load large libraries."""

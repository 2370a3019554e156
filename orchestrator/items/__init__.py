"""Turns the tables, folders and pictures that people bring into items."""

from orchestrator.items.contact_details import personal_details
from orchestrator.items.item import Item, Picture
from orchestrator.items.reader import read_items, read_pasted
from orchestrator.items.reading import Column, Reading

__all__ = ["Column", "Item", "Picture", "Reading", "personal_details", "read_items", "read_pasted"]

"""Telling people: mail, reminders and calendars."""

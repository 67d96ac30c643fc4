"""The application around the panels: window, menus, files and autosave."""

"""What every other room uses, free of physics: parameter tables, findings, views and progress."""

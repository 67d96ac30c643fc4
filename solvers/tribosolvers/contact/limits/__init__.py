"""Where the models stop being trustworthy. Each module declares findings, and the checks that raise them."""

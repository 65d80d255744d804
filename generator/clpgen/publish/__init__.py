"""The PDF, and the safe way to the disk that it shares with the website."""

"""The catalog: a folder for each document and a file for each method."""

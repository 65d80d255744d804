"""What the PDF and the website both say about a catalog, in no particular markup."""

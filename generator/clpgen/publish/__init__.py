"""What `clpgen docs` needs beside the website: the PDF, and a safe way to the disk."""

"""The declaration language: plain records, which `clpgen.check` judges."""
